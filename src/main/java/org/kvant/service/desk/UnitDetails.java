package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.replay.Trace;
import org.kvant.reward.Explanation;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Unit;
import org.kvant.service.NotFound;
import org.kvant.service.measure.Replays;
import org.kvant.service.trust.Reviews;
import org.kvant.text.Refusal;

public final class UnitDetails {
    private static final int TRACES_KEPT = 100;

    private final Replays replays;
    private final Reviews reviews;
    private final MonthCache<Traced, Trace> traces = new MonthCache<>(TRACES_KEPT);

    /**
     * A unit of the chosen participant.
     *
     * @param rung a ladder's strike, counted from 1; by default the one least present
     */
    public record Query(
            LocalDate date,
            String instrument,
            int quantum,
            int expiry,
            @Nullable Integer rung) {}

    private record Traced(String participant, LocalDate date, String basis) {}

    public UnitDetails(Replays replays, Reviews reviews) {
        this.replays = replays;
        this.reviews = reviews;
    }

    public UnitDetail of(Desk desk, Query query) {
        ParticipantMonth month = desk.chosen();
        InstrumentMonth instrument = desk.instrument(query.instrument());
        List<Unit> series = instrument.units().stream()
                .filter(unit -> unit.quantum() == query.quantum() && unit.expiry() == query.expiry())
                .toList();
        int index = series.stream().map(Unit::date).toList().indexOf(query.date());
        if (index < 0) {
            throw new NotFound();
        }
        Unit unit = series.get(index);
        Outcome outcome = outcome(unit, query.rung());
        List<RewardLine> lines = desk.result().linesReached(month, instrument);
        return new UnitDetail(
                unit,
                outcome,
                UnitFigures.measured(outcome.status()) ? trace(desk, outcome.obligation()) : null,
                reviews.assurance(desk.view(), month, outcome).orElse(null),
                earned(lines, unit),
                UnitCost.of(desk.result(), month, instrument, unit),
                instrument.counters().stream()
                        .filter(counter -> counter.counts(unit))
                        .findFirst()
                        .orElse(null),
                month.whyLost(instrument, unit.quantum()).orElse(null),
                instrument.units().stream()
                        .filter(other -> other.date().equals(unit.date()))
                        .sorted(Comparator.comparingInt(Unit::quantum).thenComparingInt(Unit::expiry))
                        .toList(),
                index == 0 ? null : series.get(index - 1),
                index == series.size() - 1 ? null : series.get(index + 1));
    }

    private static Outcome outcome(Unit unit, @Nullable Integer rung) {
        if (rung == null) {
            return Collections.min(unit.outcomes(), Comparator.comparingLong(Outcome::presentNanos));
        }
        if (rung < 1 || rung > unit.outcomes().size()) {
            throw new NotFound();
        }
        return unit.outcomes().get(rung - 1);
    }

    /** A closed month may rest on a file that today's readers refuse. Its figures stand, with no chart. */
    private @Nullable Trace trace(Desk desk, Obligation obligation) {
        Participant participant = desk.chosen().participant();
        try {
            return traces.get(
                    desk.view(),
                    new Traced(participant.id(), obligation.date(), obligation.basis()),
                    () -> replays.of(desk.view().exchange(), participant, obligation.date())
                            .trace(participant, obligation));
        } catch (Refusal unreadable) {
            return null;
        }
    }

    private static List<UnitDetail.Earned> earned(List<RewardLine> lines, Unit unit) {

        return lines.stream()
                .flatMap(line -> steps(line.explanation())
                        .filter(step -> step.subject() != null && step.subject().is(unit) && step.amount() != null)
                        .map(step -> new UnitDetail.Earned(line.component(), step)))
                .toList();
    }

    private static Stream<Explanation> steps(Explanation step) {
        return Stream.concat(Stream.of(step), step.parts().stream().flatMap(UnitDetails::steps));
    }
}
