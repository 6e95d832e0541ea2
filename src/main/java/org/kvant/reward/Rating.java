package org.kvant.reward;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A rating as its weighted terms. It ranks to six decimals, so doubles are ample. */
public record Rating(double time, double volume, double spread, double openInterest) {
    public static final Rating ZERO = new Rating(0, 0, 0, 0);
    private static final int DECIMALS = 6;
    private static final int TRUSTED_DECIMALS = 11;

    public Rating plus(Rating other) {
        return new Rating(
                time + other.time, volume + other.volume, spread + other.spread, openInterest + other.openInterest);
    }

    public double total() {
        return time + volume + spread + openInterest;
    }

    public BigDecimal rounded() {
        return rounded(total());
    }

    public static BigDecimal rounded(double points) {
        return BigDecimal.valueOf(points)
                .setScale(TRUSTED_DECIMALS, RoundingMode.HALF_UP)
                .setScale(DECIMALS, RoundingMode.HALF_UP);
    }
}
