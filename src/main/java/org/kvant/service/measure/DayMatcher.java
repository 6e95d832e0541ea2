package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.DayMatches;
import org.kvant.replay.TradeMatcher;
import org.kvant.replay.TradeSides;
import org.kvant.store.result.MatchStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.text.Refusal;

/** Keeps a date's stored matches in step with its firms' days. */
public record DayMatcher(MatchStore matches, SideFiles files, DayMeasurer days) {
    /** The costly part, which depends on no other firm. */
    List<TradeSides> sides(Exchange exchange, DayMeasurer.Redone day) {
        MeasuredDay measured = day.measured();
        return measured == null
                ? List.of()
                : exchange.participantsOf(day.firm()).stream()
                        .filter(participant -> participant.enrolledOn(day.date())
                                && SideFiles.hasTrades(
                                        participant, day.date(), day.files().reports(participant)))
                        .map(participant -> files.of(
                                Fingerprints.ofSides(measured.fingerprint(), participant),
                                exchange,
                                participant,
                                day.date(),
                                day::files))
                        .toList();
    }

    /** With these sides in place of all that the firms had. Empty if that changes nothing. */
    Optional<DayMatches> rematch(Exchange exchange, LocalDate date, Set<String> firms, List<TradeSides> theirs) {
        DayMatches earlier = matches.of(date).orElse(null);
        Map<String, String> before = earlier == null ? Map.of() : earlier.versions();
        List<Participant> others = exchange.participants().stream()
                .filter(participant -> before.containsKey(participant.id()) && !firms.contains(participant.firm()))
                .toList();
        // The first release's matches have no versions.
        if (theirs.isEmpty() && others.size() == before.size() && (earlier == null || !before.isEmpty())) {
            return Optional.empty();
        }
        List<TradeSides> all = new ArrayList<>(theirs);
        for (Participant other : others) {
            try {
                all.add(files.of(
                        Objects.requireNonNull(before.get(other.id())),
                        exchange,
                        other,
                        date,
                        () -> days.stored(exchange, other.firm(), date)));
            } catch (Refusal unreadable) {
                // A rival's file must not fail this job, nor show it a name. It is matched again once it can be read.
            }
        }
        return Optional.of(TradeMatcher.match(date, all, earlier));
    }

    Set<String> versions(LocalDate date) {
        return matches.of(date).map(day -> Set.copyOf(day.versions().values())).orElse(Set.of());
    }

    /** Of these versions, discards those that the date's stored matches do not rest on. */
    void tidy(LocalDate date, Collection<String> versions) {
        Set<String> used = versions(date);
        versions.stream().filter(version -> !used.contains(version)).forEach(files::discard);
    }
}
