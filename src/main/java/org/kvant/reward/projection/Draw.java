package org.kvant.reward.projection;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One way in which the month could go, by the index of the unit. It holds indexes of performances and is drawn over for
 * each run, since a chart draws tens of millions of units.
 */
final class Draw {
    /** For each date, the known one that it copies, or a number below zero. */
    final int[] copiedDate;

    private final @Nullable Performance[] performances;
    private final int[] quoting;
    private final int[] fees;

    /** At first each unit has the performance at its own index. */
    Draw(@Nullable Performance[] performances, int dates) {
        this.performances = performances;
        quoting = IntStream.range(0, performances.length).toArray();
        fees = quoting.clone();
        copiedDate = IntStream.range(0, dates).toArray();
    }

    void set(int unit, int quotingOf, int feesOf) {
        quoting[unit] = quotingOf;
        fees[unit] = feesOf;
    }

    /** None for a unit that cannot be measured, here and below. */
    @Nullable
    Performance quoting(int unit) {
        return performances[quoting[unit]];
    }

    @Nullable
    Performance fees(int unit) {
        return performances[fees[unit]];
    }
}
