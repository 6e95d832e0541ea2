package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import org.kvant.event.Liquidity;
import org.kvant.event.Side;
import org.kvant.event.Trade;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.Payment;

/** What a firm's trades in one contract and its order log have to tell each other. */
final class TradeLedger {
    private final Long2LongOpenHashMap sizeByTradedOrder = new Long2LongOpenHashMap();
    private final Long2LongOpenHashMap volumeByOrder = new Long2LongOpenHashMap();
    private final LongOpenHashSet bought = new LongOpenHashSet();
    private final LongOpenHashSet sold = new LongOpenHashSet();

    void note(Trade trade) {
        sizeByTradedOrder.putIfAbsent(trade.orderId(), Trade.UNKNOWN_QUANTITY);
        volumeByOrder.addTo(trade.orderId(), trade.quantity());
        (trade.side() == Side.BUY ? bought : sold).add(trade.tradeId());
    }

    boolean isEmpty() {
        return sizeByTradedOrder.isEmpty();
    }

    long volumeOf(long orderId) {
        return volumeByOrder.get(orderId);
    }

    void placed(long orderId, long quantity) {
        sizeByTradedOrder.replace(orderId, quantity);
    }

    /** What a trade of the obligation's participant and contract adds to it. */
    Trading share(Trade trade, Obligation obligation, Warnings warnings) {
        long open = MoscowTime.nanos(obligation.date().atTime(obligation.dayStart()));
        if (trade.timeNanos() < open || trade.timeNanos() >= obligation.endNanos()) {
            return Trading.NONE;
        }
        BigDecimal none = BigDecimal.ZERO;
        if (!obligation.holds(trade.timeNanos())) {
            return new Trading(none, none, none, 0, trade.quantity());
        }
        if (trade.liquidity() != Liquidity.PASSIVE) {
            if (trade.liquidity() == Liquidity.UNCERTAIN) {
                warnings.add(Warning.Kind.LIQUIDITY_UNCERTAIN, trade.origin());
            }
            return new Trading(trade.fee(), none, none, 0, trade.quantity());
        }
        BigDecimal quoteSized = isQuoteSized(trade, obligation, warnings) ? trade.fee() : none;
        return new Trading(none, trade.fee(), quoteSized, trade.quantity(), trade.quantity());
    }

    private boolean isQuoteSized(Trade trade, Obligation obligation, Warnings warnings) {
        if ((trade.side() == Side.BUY ? sold : bought).contains(trade.tradeId())) {
            return false;
        }
        long placed = trade.orderQuantity() == Trade.UNKNOWN_QUANTITY
                ? sizeByTradedOrder.get(trade.orderId())
                : trade.orderQuantity();
        // An order is at least as large as any one of its trades.
        if (Math.max(placed, trade.quantity())
                >= obligation.known().orElseThrow().minSize()) {
            return true;
        }
        if (placed == Trade.UNKNOWN_QUANTITY
                && obligation.program().payments(Payment.Rebate.class).stream()
                        .anyMatch(Payment.Rebate::quoteSizedOnly)) {
            warnings.add(Warning.Kind.ORDER_SIZE_UNKNOWN, trade.origin());
        }
        return false;
    }
}
