package org.kvant.service.notice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kvant.live.State;
import org.kvant.live.UnitStanding;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.MissRule;
import org.kvant.program.Participant;
import org.kvant.service.today.Board;
import org.kvant.service.today.HeldStreams;
import org.kvant.service.today.LiveDays;
import org.kvant.service.today.Stakes;
import org.kvant.service.today.Wording;
import org.kvant.store.notice.Topic;
import org.kvant.store.today.LogStream;
import org.kvant.text.Message;

/** What is wrong right now, for the firms that stream. */
public record LiveConditions(LiveDays live, HeldStreams held, Stakes stakes) {
    private static final String PATH = "/today";
    /** A shorter gap is no incident, and a shorter return no all-clear. */
    private static final long STEADY_NANOS = 30 * MoscowTime.SECOND_NANOS;

    List<Condition> find() {
        Map<String, List<Board.Source>> streams = held.ofToday().stream()
                .collect(Collectors.groupingBy(stream -> stream.row().firm()));
        List<Condition> found = new ArrayList<>();
        live.recent(streams.keySet()).forEach((firm, snapshot) -> {
            List<UnitStanding> units = UnitStanding.of(snapshot.standings());
            List<Board.Source> own = streams.getOrDefault(firm, List.of());
            own.forEach(stream -> ofStream(stream, units).ifPresent(found::add));
            if (snapshot.problem() == null) {
                Stakes.OfDate prices = stakes.on(MoscowTime.date(snapshot.momentNanos()));
                for (UnitStanding unit : units) {
                    ofQuotes(unit, prices).ifPresent(found::add);
                    ofTimeInHand(unit, prices).ifPresent(found::add);
                    ofLastMiss(unit, prices).ifPresent(found::add);
                }
                if (own.stream().anyMatch(Board.Source::isOpen)) {
                    found.addAll(ofUnheard(units));
                }
            }
        });
        return found;
    }

    private static Optional<Condition> ofStream(Board.Source stream, List<UnitStanding> units) {
        LogStream row = stream.row();
        Supplier<Message> text = () -> stream.silent()
                ? Message.of("today.silent-since", row.name(), Wording.time(stream.heardNanos()))
                : Message.of(stream.isOpen() ? "notice.stream-back" : "notice.stream-ended", row.name());
        // Between the quanta a gateway may well be off.
        return stream.silent() && units.stream().noneMatch(UnitStanding::needsQuotes)
                ? Optional.empty()
                : Optional.of(new Condition(
                        Topic.STREAM_SILENT, row.firm(), "stream " + row.id(), stream.silent(), text, PATH));
    }

    /** A robot that never started writes no row, so its stream is not silent and its quotes have not gone. */
    private static List<Condition> ofUnheard(List<UnitStanding> units) {
        Map<String, Condition> byParticipant = new LinkedHashMap<>();
        for (UnitStanding unit : units) {
            Participant participant = unit.participant();
            boolean unheard = unit.rungs().get(0).reachNanos() == 0;
            if (!unheard || (unit.isRunning() && unit.rungs().get(0).silent())) {
                Supplier<Message> text = () -> Message.of(
                        unheard ? "notice.unheard" : "notice.heard",
                        unit.first().program().name(),
                        participant.id());
                String key = "unheard " + unit.first().date() + " " + participant.id();
                byParticipant.putIfAbsent(
                        key, new Condition(Topic.STREAM_SILENT, participant.firm(), key, unheard, text, PATH));
            }
        }
        return List.copyOf(byParticipant.values());
    }

    private static Optional<Condition> ofQuotes(UnitStanding unit, Stakes.OfDate prices) {
        boolean gone = !unit.absent().isEmpty();
        boolean steady = !unit.isSilent() && unit.unchangedNanos() >= STEADY_NANOS;
        String firm = unit.participant().firm();
        String key = "quotes " + unit.id();
        if (unit.hasEnded() || (unit.isRunning() && steady && !gone)) {
            return Optional.of(new Condition(Topic.QUOTES_GONE, firm, key, false, () -> allClear(unit), PATH));
        }
        return steady && matters(unit, prices) && unit.needsQuotes()
                ? Optional.of(new Condition(Topic.QUOTES_GONE, firm, key, true, () -> alarm(unit, prices), PATH))
                : Optional.empty();
    }

    /** Time in hand never grows, so only the outcome ends this incident. */
    private static Optional<Condition> ofTimeInHand(UnitStanding unit, Stakes.OfDate prices) {
        String firm = unit.participant().firm();
        String key = "time " + unit.id();
        if (unit.hasEnded() || unit.state() == State.SECURED) {
            return Optional.of(new Condition(Topic.TIME_IN_HAND, firm, key, false, () -> allClear(unit), PATH));
        }
        // A short quantum begins with less in hand than most thresholds.
        boolean used = unit.slackNanos() <= unit.allowedNanos() - STEADY_NANOS;
        return unit.isRunning() && !unit.isSilent() && used && matters(unit, prices)
                ? Optional.of(new Condition(
                        Topic.TIME_IN_HAND, firm, key, true, () -> alarm(unit, prices), PATH, unit.slackNanos()))
                : Optional.empty();
    }

    private static Optional<Condition> ofLastMiss(UnitStanding unit, Stakes.OfDate prices) {
        Obligation of = unit.first();
        MissRule rule = of.program().misses();
        if (rule == null
                || unit.state() != State.LOST
                || unit.volumeToGo().isPresent()
                || !Objects.equals(prices.of(unit).missesLeft(), 1)) {
            return Optional.empty();
        }
        Integer expiry = rule.countedPer() == MissRule.Counted.EXPIRY
                ? Integer.valueOf(of.row().expiry())
                : null;
        return Optional.of(
                MonthConditions.lastMiss(prices.month(), unit.participant(), of.instrument(), of.quantum(), expiry));
    }

    /** Under a quorum a firm may leave an instrument alone on purpose. */
    private static boolean matters(UnitStanding unit, Stakes.OfDate prices) {
        return (unit.first().program().quorum() == null || unit.rungs().get(0).presentNanos() > 0)
                && !prices.of(unit).isSpent();
    }

    private static Message alarm(UnitStanding unit, Stakes.OfDate prices) {
        Message time = switch (unit.state()) {
            case LOST, SECURED -> unit.state().label();
            default -> Message.of("notice.in-hand", Wording.span(unit.slackNanos()));
        };
        return Message.of(
                "notice.alarm",
                name(unit),
                Wording.trouble(unit).orElse(State.QUOTING.label()),
                time,
                prices.of(unit).text());
    }

    private static Message allClear(UnitStanding unit) {
        if (unit.hasEnded()) {
            return Message.of("notice.quantum-ended", name(unit), unit.state().label());
        }
        return unit.state() == State.QUOTING
                ? Message.of("notice.quoting-again", name(unit), Wording.span(unit.slackNanos()))
                : Message.of("notice.outcome", name(unit), unit.state().label());
    }

    private static Message name(UnitStanding unit) {
        return Message.of(
                "notice.unit",
                unit.label(),
                unit.participant().id(),
                unit.first().quantum());
    }
}
