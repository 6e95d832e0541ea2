package org.kvant.service.desk;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Obligation;
import org.kvant.replay.Cause;
import org.kvant.reward.MissCounter;
import org.kvant.reward.Outcome;
import org.kvant.reward.Status;
import org.kvant.reward.Unit;

/** The figures that pages read off a unit or an outcome. Shares are of the quantum; what no report tells is absent. */
public final class UnitFigures {
    private static final int DECIMALS = 8;

    private UnitFigures() {}

    public static boolean measured(Status status) {
        return status.isKnown() && status != Status.NO_REPORT;
    }

    public static boolean measured(Unit unit) {
        return unit.status().isKnown() && unit.outcomes().stream().anyMatch(outcome -> measured(outcome.status()));
    }

    public static @Nullable BigDecimal presence(Unit unit) {
        return measured(unit) ? unit.knownScore().presence() : null;
    }

    public static @Nullable BigDecimal presence(Outcome outcome) {
        return measured(outcome.status()) ? share(outcome.presentNanos(), outcome.obligation()) : null;
    }

    /** For a ladder, the mean that its strikes must reach together. */
    public static BigDecimal required(Unit unit) {
        return Objects.requireNonNullElseGet(unit.row().presence().ladderMin(), () -> required(unit.first()));
    }

    public static BigDecimal required(Obligation obligation) {
        return share(obligation.requiredNanos(), obligation);
    }

    public static BigDecimal share(long nanos, Obligation obligation) {
        return BigDecimal.valueOf(nanos)
                .divide(BigDecimal.valueOf(obligation.hours().nanos()), DECIMALS, RoundingMode.DOWN);
    }

    /** What cost a unit the most time. */
    public static Optional<Cause> mainCause(Unit unit) {
        return Arrays.stream(Cause.values())
                .filter(cause -> measured(unit) && unit.lostNanos(cause) > 0)
                .max(Comparator.comparingLong(unit::lostNanos));
    }

    /** The counter nearest to its allowance. */
    public static Optional<MissCounter> tightest(Stream<MissCounter> counters) {
        return counters.min(Comparator.comparingInt(MissCounter::left));
    }

    /** At most one miss is left, and enough dates remain to use up more. */
    public static boolean nearlyOut(MissCounter counter) {
        return counter.used() > 0 && counter.left() <= 1 && counter.left() < counter.datesOpen();
    }
}
