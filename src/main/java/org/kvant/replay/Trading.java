package org.kvant.replay;

import java.math.BigDecimal;

/**
 * The trades that belong to an obligation.
 *
 * @param quoteSizedFees of the passive trades whose order was of the minimum size and met another firm
 * @param volumeSinceOpen all trades from the start of the date's first quantum to the end of this one
 */
public record Trading(
        BigDecimal activeFees,
        BigDecimal passiveFees,
        BigDecimal quoteSizedFees,
        long passiveVolume,
        long volumeSinceOpen) {
    public static final Trading NONE = new Trading(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, 0, 0);

    public Trading plus(Trading other) {
        return new Trading(
                activeFees.add(other.activeFees),
                passiveFees.add(other.passiveFees),
                quoteSizedFees.add(other.quoteSizedFees),
                passiveVolume + other.passiveVolume,
                volumeSinceOpen + other.volumeSinceOpen);
    }
}
