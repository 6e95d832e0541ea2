package org.kvant.program;

import java.math.BigDecimal;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/** How a row's spread limit is derived. Shares are of one. */
public sealed interface SpreadRule {
    /**
     * {@code max(share x reference price, floor)}.
     *
     * @param intradayFrom if given, the reference is the latest intraday-clearing price, known from this time of day
     */
    record OfPrice(
            BigDecimal share,
            @Nullable BigDecimal floor,
            @Nullable LocalTime intradayFrom) implements SpreadRule {}

    /** {@code max(factor x |difference of the neighbours' premiums| x sqrt(days / 365), floor)}, to the price step. */
    record PremiumSlope(BigDecimal factor, BigDecimal floor) implements SpreadRule {}

    /** {@code max(amount, floor)}, the amount being in price units or in price steps. It needs no reference price. */
    record Fixed(
            BigDecimal amount, boolean inTicks, @Nullable BigDecimal floor) implements SpreadRule {}

    /** A share of the participant's own qualifying bid, or of its mid-price. */
    record OfQuote(BigDecimal share, boolean ofMid) implements SpreadRule {}
}
