package org.kvant.event;

import java.math.BigDecimal;

/**
 * Our side of one trade.
 *
 * @param tradeId unsigned, as is {@code orderId}
 * @param price see {@link org.kvant.market.FixedPrice}
 * @param quantity contracts or shares, never lots
 * @param fee the exchange fee plus the clearing fee, in roubles
 * @param orderQuantity the order's size as placed, or {@link #UNKNOWN_QUANTITY} if the trade report lacks it
 */
public record Trade(
        long timeNanos,
        String account,
        long tradeId,
        long orderId,
        Side side,
        OrderType type,
        Liquidity liquidity,
        long price,
        long quantity,
        BigDecimal fee,
        long orderQuantity,
        Origin origin) {
    public static final long UNKNOWN_QUANTITY = -1;
}
