package org.kvant.program;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * How long a quote must stand, and how that is scored. Shares are of one.
 *
 * @param ladderMin a ladder whose mean presence is below this is a miss
 * @param scoreFrom where the score leaves -1; if not given, at the minimum
 * @param full where the score reaches 1; if not given, where it leaves -1
 * @param volumeScore the least score of an obligation whose sufficient volume is reached
 */
public record Presence(
        Minimum min,
        @Nullable BigDecimal ladderMin,
        @Nullable BigDecimal scoreFrom,
        @Nullable BigDecimal full,
        @Nullable BigDecimal volumeScore) {

    public sealed interface Minimum {
        long nanosOf(long quantumNanos);
    }

    public record Share(BigDecimal share) implements Minimum {
        @Override
        public long nanosOf(long quantumNanos) {
            return share.multiply(BigDecimal.valueOf(quantumNanos))
                    .setScale(0, RoundingMode.CEILING)
                    .longValueExact();
        }
    }

    public record Minutes(int minutes) implements Minimum {
        @Override
        public long nanosOf(long quantumNanos) {
            return minutes * 60_000_000_000L;
        }
    }
}
