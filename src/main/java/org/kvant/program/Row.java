package org.kvant.program;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;

/**
 * What one contract must be quoted to in one quantum.
 *
 * @param expiry the expiry number, from 1; a share or a perpetual future has only that
 * @param sizeInRoubles whether the size is of price times quantity
 * @param sufficientVolume traded since the day's first quantum began, it meets the obligation whatever the presence
 */
public record Row(
        String clause,
        Instrument instrument,
        Quantum quantum,
        int expiry,
        Window window,
        @Nullable Strike strike,
        SpreadRule spread,
        long size,
        boolean sizeInRoubles,
        Presence presence,
        @Nullable Long sufficientVolume,
        @Nullable Relief relief) {

    /**
     * On which days the expiry is obliged.
     *
     * @param withinDays only when fewer trading days than this are left of the first expiry
     */
    public record Window(boolean exceptExpiryDay, @Nullable Integer withinDays) {}

    /** A rung of a ladder: the distance from the central strike, in price units. */
    public record Strike(ContractKind kind, BigDecimal offset) {}

    /** In a period of high volatility, begun by a sigma of {@code threshold}, the limit and size are multiplied. */
    public record Relief(BigDecimal threshold, BigDecimal spreadFactor, BigDecimal sizeFactor) {}
}
