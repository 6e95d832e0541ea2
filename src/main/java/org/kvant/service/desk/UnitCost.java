package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Score;
import org.kvant.reward.Status;
import org.kvant.reward.Unit;

/** What a full score would have added to one unit's pay, on the same trades. */
public final class UnitCost {
    private UnitCost() {}

    /** Under a quorum, or once misses have voided the instrument, one unit has no price of its own. */
    public static @Nullable BigDecimal of(
            MonthResult result, ParticipantMonth month, InstrumentMonth instrument, Unit unit) {
        if (!UnitFigures.measured(unit)
                || month.quorum() != null
                || month.whyLost(instrument).isPresent()) {
            return null;
        }
        Score score = unit.knownScore();
        List<Unit> units = new ArrayList<>(instrument.units());
        units.set(
                units.indexOf(unit),
                new Unit(
                        unit.outcomes(),
                        Status.MET,
                        new Score(BigDecimal.ONE, true, score.full(), score.from(), score.full(), false)));
        InstrumentMonth better = new InstrumentMonth(
                instrument.instrument(), instrument.terms(), units, instrument.counters(), instrument.volume());
        return Exact.sum(result.linesReached(month, better), RewardLine::amount)
                .subtract(Exact.sum(result.linesReached(month, instrument), RewardLine::amount));
    }
}
