package org.kvant.reward;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.function.Function;

/** Decimal arithmetic for money: far more digits than a kopeck needs, and one rounding at the end. */
public final class Exact {
    static final MathContext DIGITS = new MathContext(40);
    private static final int TRUSTED_DECIMALS = 24;

    private Exact() {}

    static BigDecimal divide(BigDecimal dividend, long divisor) {
        return dividend.divide(BigDecimal.valueOf(divisor), DIGITS);
    }

    public static <T> BigDecimal sum(Collection<T> items, Function<T, BigDecimal> amount) {
        return items.stream().map(amount).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Thirds that add up to exactly half a kopeck fall just short of it in decimals; the first rounding mends that. */
    public static BigDecimal kopecks(BigDecimal roubles) {
        return roubles.setScale(TRUSTED_DECIMALS, RoundingMode.HALF_UP).setScale(2, RoundingMode.HALF_UP);
    }

    /** The least whole count that is at least the share of the total. */
    public static int atLeast(BigDecimal share, int total) {
        return share.multiply(BigDecimal.valueOf(total))
                .setScale(0, RoundingMode.CEILING)
                .intValueExact();
    }
}
