package org.kvant.replay;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Origin;

/**
 * One obligation through time.
 *
 * @param slices the quantum cut into equal parts
 * @param longestGaps longest first
 */
public record Trace(List<Slice> slices, List<Gap> longestGaps, long gapCount) {
    /**
     * A short part of the quantum. Prices are in price units, and absent where no quote of the minimum size stood.
     *
     * @param cause the one that cost the most time, if any did
     * @param bidSize the mean quantity resting on that side, as is {@code askSize}
     */
    public record Slice(
            long startNanos,
            long endNanos,
            long presentNanos,
            @Nullable Cause cause,
            @Nullable BigDecimal meanSpread,
            @Nullable BigDecimal widestSpread,
            @Nullable BigDecimal limit,
            long bidSize,
            long askSize) {}

    /**
     * An unbroken time of absence.
     *
     * @param cause the one that cost the most of it
     * @param origin the row that left the book so; none if no order had been placed yet
     */
    public record Gap(
            long startNanos,
            long endNanos,
            Cause cause,
            @Nullable Origin origin) {
        public long nanos() {
            return endNanos - startNanos;
        }
    }
}
