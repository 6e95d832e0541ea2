package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Component;
import org.kvant.replay.Cause;
import org.kvant.replay.Measurement;
import org.kvant.replay.Trace;
import org.kvant.reward.Explanation;
import org.kvant.reward.MissCounter;
import org.kvant.reward.Outcome;
import org.kvant.reward.Unit;
import org.kvant.text.Message;
import org.kvant.trust.Assurance;

/**
 * All that is told of one unit.
 *
 * @param outcome the unit's only obligation, or the strike of a ladder that is looked at
 * @param trace absent unless that obligation was measured, from files that can still be read
 * @param assurance whose word that measurement rests on
 * @param earned the unit's step in each reward line that has one
 * @param cost what a full score here would have added; absent where that cannot be told apart from other units
 * @param sameDate the instrument's units of the date, this one among them
 */
public record UnitDetail(
        Unit unit,
        Outcome outcome,
        @Nullable Trace trace,
        @Nullable Assurance assurance,
        List<Earned> earned,
        @Nullable BigDecimal cost,
        @Nullable MissCounter counter,
        @Nullable Message whyLost,
        List<Unit> sameDate,
        @Nullable Unit previous,
        @Nullable Unit next) {
    public record Earned(Component component, Explanation step) {}

    public record Loss(Cause cause, long nanos) {}

    /** Of the obligation that is looked at, longest first. */
    public List<Loss> losses() {
        Measurement measurement = outcome.measurement();
        if (measurement == null || !UnitFigures.measured(outcome.status())) {
            return List.of();
        }
        return Arrays.stream(Cause.values())
                .map(cause -> new Loss(cause, measurement.lost().nanos(cause)))
                .filter(loss -> loss.nanos() > 0)
                .sorted(Comparator.comparingLong(Loss::nanos).reversed())
                .toList();
    }
}
