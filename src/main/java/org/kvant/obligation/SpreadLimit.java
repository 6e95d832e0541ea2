package org.kvant.obligation;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

public sealed interface SpreadLimit {
    /** At the quantum's start: in price units, or in per cent for a limit that follows the quote. */
    BigDecimal initial();

    /** In price units; it may change once within the quantum, when a new clearing price becomes known. */
    record InPrice(BigDecimal initial, @Nullable Change change) implements SpreadLimit {}

    record Change(long timeNanos, BigDecimal limit) {}

    /** A share of the participant's own bid or mid-price. */
    record OfQuote(BigDecimal share, boolean ofMid) implements SpreadLimit {
        @Override
        public BigDecimal initial() {
            return share.movePointRight(2);
        }
    }
}
