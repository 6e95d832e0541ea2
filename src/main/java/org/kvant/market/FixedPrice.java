package org.kvant.market;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Prices as whole hundred-millionths in a {@code long}: exact, and free of allocation in the replay. */
public final class FixedPrice {
    public static final int DECIMALS = 8;
    public static final long ONE = 100_000_000L;

    private FixedPrice() {}

    /** Rounds down, which is exact for a limit: a difference of two fixed prices is within both or neither. */
    public static long floor(BigDecimal price) {
        return price.setScale(DECIMALS, RoundingMode.FLOOR).unscaledValue().longValueExact();
    }

    public static BigDecimal toDecimal(long fixed) {
        return BigDecimal.valueOf(fixed, DECIMALS).stripTrailingZeros();
    }
}
