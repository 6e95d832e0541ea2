package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Reports;
import org.kvant.event.Side;
import org.kvant.event.Trade;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.program.Payment;

/**
 * Some of a firm's trades in one contract, with what its order log says of their orders. Trades come by number, and a
 * batch ends only between numbers, so both sides of a trade are in one.
 */
final class TradeBatch implements OrderSink {
    /** Each further batch costs a pass over the contract's orders. */
    private static final int MOST_TRADES = 100_000;

    private final List<Trade> trades = new ArrayList<>();
    private final Long2ObjectOpenHashMap<TradedOrder> orders = new Long2ObjectOpenHashMap<>();
    private final LongOpenHashSet bought = new LongOpenHashSet();
    private final LongOpenHashSet sold = new LongOpenHashSet();
    private boolean whole = true;

    /** Quantities of one order: by the log, and by this batch's trades. */
    static final class TradedOrder {
        long placed = Trade.UNKNOWN_QUANTITY;
        long filled;
        long traded;
    }

    /**
     * Hands over each full batch once it has seen the orders. It then holds the last, which has not: the caller may have a
     * pass of its own to show it.
     */
    void read(Reports reports, LocalDate date, Contract contract, Runnable full) {
        reports.trades(date, contract, trade -> {
            if (trades.size() >= MOST_TRADES && !hasOtherSide(trade)) {
                reports.orders(date, contract, this);
                full.run();
                restart();
            }
            add(trade);
        });
    }

    List<Trade> trades() {
        return trades;
    }

    /** Whether all the contract's trades are in this batch. */
    boolean isWhole() {
        return whole;
    }

    long volumeOf(long orderId) {
        TradedOrder order = orders.get(orderId);
        return order == null ? 0 : order.traded;
    }

    TradedOrder orderOf(Trade trade) {
        return orders.get(trade.orderId());
    }

    @Override
    public void accept(OrderEvents events) {
        for (int at = 0; at < events.size && !orders.isEmpty(); at++) {
            Action action = EventKind.action(events.kinds()[at]);
            TradedOrder order = action == Action.CANCEL ? null : orders.get(events.orders()[at]);
            if (order == null) {
                continue;
            }
            if (action == Action.FILL) {
                order.filled += events.quantities()[at];
            } else if (action == Action.ADD) {
                order.placed = events.quantities()[at];
            }
        }
    }

    @Override
    public void clear(long timeNanos) {
        // An order that has gone still explains its trades.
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
        if (hasOtherSide(trade)) {
            return false;
        }
        long placed = trade.orderQuantity() == Trade.UNKNOWN_QUANTITY ? orderOf(trade).placed : trade.orderQuantity();
        // An order is at least as large as any one of its trades.
        if (obligation.isQuoteSized(Math.max(placed, trade.quantity()), trade.price())) {
            return true;
        }
        if (placed == Trade.UNKNOWN_QUANTITY
                && obligation.program().payments(Payment.Rebate.class).stream()
                        .anyMatch(Payment.Rebate::quoteSizedOnly)) {
            warnings.add(Warning.Kind.ORDER_SIZE_UNKNOWN, trade.origin());
        }
        return false;
    }

    private boolean hasOtherSide(Trade trade) {
        return (trade.side() == Side.BUY ? sold : bought).contains(trade.tradeId());
    }

    private void add(Trade trade) {
        trades.add(trade);
        orders.computeIfAbsent(trade.orderId(), id -> new TradedOrder()).traded += trade.quantity();
        (trade.side() == Side.BUY ? bought : sold).add(trade.tradeId());
    }

    private void restart() {
        whole = false;
        trades.clear();
        orders.clear();
        bought.clear();
        sold.clear();
    }
}
