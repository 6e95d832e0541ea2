package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.text.Message;

/** Dates on which the figures of some of a firm's participants lack something. */
public record Caveat(Lack lack, List<ParticipantLabel> participants) {
    public enum Kind {
        NO_REPORT,
        AWAITED,
        NO_TRADES,
        NOT_MEASURABLE;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What is lacking.
     *
     * @param why for dates that are not measurable, the first cause
     */
    public record Lack(
            Kind kind, List<LocalDate> dates, @Nullable Message why) {}

    /** Participants that lack the same share a caveat. Today's report is not due yet. */
    static List<Caveat> of(List<ParticipantMonth> own, LocalDate today) {
        Map<Lack, List<ParticipantLabel>> participants = new LinkedHashMap<>();
        for (ParticipantMonth month : own) {
            lacks(month, today)
                    .filter(lack -> !lack.dates().isEmpty())
                    .forEach(lack -> participants
                            .computeIfAbsent(lack, absent -> new ArrayList<>())
                            .add(ParticipantLabel.of(month, own)));
        }
        return participants.entrySet().stream()
                .map(entry -> new Caveat(entry.getKey(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparing(caveat -> caveat.lack().kind()))
                .toList();
    }

    public boolean concerns(String participant) {
        return participants.stream()
                .anyMatch(participantLabel -> participantLabel.id().equals(participant));
    }

    private static Stream<Lack> lacks(ParticipantMonth month, LocalDate today) {
        List<LocalDate> late = month.datesWith(Status.AWAITED::equals).stream()
                .filter(date -> date.isBefore(today))
                .toList();
        Message why = month.outcomes()
                .filter(outcome -> outcome.status() == Status.NOT_MEASURABLE)
                .findFirst()
                .map(Outcome::whyNotMeasurable)
                .orElse(null);
        return Stream.of(
                new Lack(Kind.NO_REPORT, month.datesWith(Status.NO_REPORT::equals), null),
                new Lack(Kind.AWAITED, late, null),
                new Lack(Kind.NO_TRADES, month.datesWithoutTrades(), null),
                new Lack(Kind.NOT_MEASURABLE, month.datesWith(Status.NOT_MEASURABLE::equals), why));
    }
}
