package org.kvant.service.monthend.statement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.Session;
import org.kvant.replay.Trading;
import org.kvant.reward.Outcome;
import org.kvant.reward.Score;
import org.kvant.reward.Status;
import org.kvant.reward.Unit;
import org.kvant.statement.Detail;
import org.kvant.statement.Result;

/** A unit as a row of the daily detail. */
public final class Days {
    private static final int DECIMALS = 8;

    private Days() {}

    /** Not for a unit that is still to come. */
    public static Detail.Day of(Unit unit) {
        long required = unit.outcomes().stream()
                .mapToLong(outcome -> outcome.obligation().requiredNanos())
                .sum();
        long whole = unit.first().hours().nanos() * unit.outcomes().size();
        return new Detail.Day(
                unit.date(),
                unit.row().quantum().session() == Session.WEEKEND,
                unit.quantum(),
                unit.expiry(),
                unit.label(),
                result(unit),
                BigDecimal.valueOf(required).divide(BigDecimal.valueOf(whole), DECIMALS, RoundingMode.HALF_UP),
                MoscowTime.seconds(required),
                measured(unit));
    }

    private static Detail.@Nullable Measured measured(Unit unit) {
        Score score = unit.score();
        if (score == null || unit.outcomes().stream().allMatch(outcome -> outcome.status() == Status.NO_REPORT)) {
            return null;
        }
        Trading trading = unit.trading();
        return new Detail.Measured(
                score.presence(),
                MoscowTime.seconds(unit.outcomes().stream()
                        .mapToLong(Outcome::presentNanos)
                        .sum()),
                score.value().setScale(DECIMALS, RoundingMode.HALF_UP),
                trading.activeFees(),
                trading.passiveFees());
    }

    private static Result result(Unit unit) {
        return switch (unit.status()) {
            case MET -> unit.outcomes().stream().anyMatch(Outcome::metByVolume) ? Result.MET_BY_VOLUME : Result.MET;
            case MISSED -> Result.MISSED;
            case NO_REPORT -> Result.NO_REPORT;
            case EXCUSED -> Result.EXCUSED;
            case NOT_MEASURABLE -> Result.NOT_MEASURABLE;
            case AWAITED, UPCOMING -> Result.AWAITED;
        };
    }
}
