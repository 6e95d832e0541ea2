package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Origin;
import org.kvant.event.Trade;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;

/** One participant's rows in one contract and date. */
final class Quoter {
    private static final BigDecimal FAR_SHARE = new BigDecimal("0.25");
    private static final int SMALL_MOMENT = 4_096;

    private final Participant participant;
    private final List<Meter> meters;
    private final List<Trading> trading;
    private final TradeBatch trades;
    private final RowWarnings warnings;
    private final int mostOrders;
    private final boolean[] ownAccounts;
    private final boolean hasEveryAccount;
    private final OrderEvents events = new OrderEvents();
    private final Long2LongOpenHashMap filledByOrder = new Long2LongOpenHashMap();
    private final OrderReplay orders;
    private final BookReplay book;
    private final long dayStartNanos;
    private final long tick;
    private final long lowestNear;
    private final long highestNear;
    private int[] picks = new int[0];
    private @Nullable Mark first;
    private @Nullable Mark last;
    private boolean filled;

    /** A moment of the log, with its row. */
    record Mark(long timeNanos, Origin origin) {}

    /** What is kept once the book is gone. The marks are absent if there was no row. */
    record Result(
            String participant,
            List<Measurement> measurements,
            @Nullable Mark first,
            @Nullable Mark last,
            boolean filled,
            boolean ordersLeft) {}

    Quoter(
            ContractReplay.MeteredParticipant metered,
            List<String> accounts,
            TradeBatch trades,
            RowWarnings warnings,
            int mostOrders) {
        participant = metered.participant();
        meters = metered.meters();
        this.trades = trades;
        this.warnings = warnings;
        this.mostOrders = mostOrders;
        ownAccounts = new boolean[accounts.size()];
        for (int account = 0; account < ownAccounts.length; account++) {
            ownAccounts[account] = has(accounts.get(account));
        }
        hasEveryAccount = participant.accounts().containsAll(accounts);

        book = new BookReplay(meters, warnings);
        trading = new ArrayList<>(Collections.nCopies(meters.size(), Trading.NONE));
        Obligation obligation = meters.get(0).obligation();
        Terms.Known terms = obligation.known().orElseThrow();
        dayStartNanos = MoscowTime.startOf(obligation.date());
        orders = new OrderReplay(warnings, mostOrders, dayStartNanos, metered.resting());
        tick = Math.max(1, FixedPrice.floor(terms.contract().tick()));
        BigDecimal price = terms.referencePrice();
        lowestNear = price == null
                ? Long.MIN_VALUE
                : FixedPrice.floor(price.subtract(price.abs().multiply(FAR_SHARE)));
        highestNear = price == null
                ? Long.MAX_VALUE
                : FixedPrice.floor(price.add(price.abs().multiply(FAR_SHARE)));
    }

    private boolean has(String account) {
        return participant.accounts().contains(account);
    }

    void accept(OrderEvents batch) {
        int held = events.size;
        int own = hasEveryAccount ? batch.size : pickOwn(batch);
        // The events held share one timestamp. Room for them stops growing once they outnumber the live orders allowed.
        if (held > Math.max(mostOrders, SMALL_MOMENT) && held + own > events.times().length) {
            throw orders.tooManyOrders(events.origins()[mostOrders]);
        }
        if (own == batch.size) {
            events.append(batch, 0, own);
        } else {
            events.append(batch, picks, own);
        }
        play(lastMoment(held));
    }

    void clear(long timeNanos) {
        play(events.size);
        orders.clear();
        book.clear(timeNanos);
    }

    void endDay() {
        play(events.size);
        book.advanceTo(dayStartNanos + MoscowTime.DAY_NANOS);
    }

    /** The batch must have seen the orders. */
    void count(Warnings tradeWarnings) {
        for (Trade trade : trades.trades()) {
            if (trade.type().tradesCount() && has(trade.account())) {
                for (int index = 0; index < meters.size(); index++) {
                    Trading share = trades.share(trade, meters.get(index).obligation(), tradeWarnings);
                    trading.set(index, trading.get(index).plus(share));
                }
            }
        }
    }

    Result result() {
        List<Measurement> measurements = new ArrayList<>();
        for (int index = 0; index < meters.size(); index++) {
            measurements.add(meters.get(index).measurement(trading.get(index)));
        }
        return new Result(participant.id(), measurements, first, last, filled, orders.hasOrders());
    }

    private int pickOwn(OrderEvents batch) {
        picks = picks.length < batch.size ? new int[batch.times().length] : picks;
        long[] accounts = batch.accounts();
        int count = 0;
        for (int at = 0; at < batch.size; at++) {
            picks[count] = at;
            count += ownAccounts[(int) accounts[at]] ? 1 : 0;
        }
        return count;
    }

    /** Where the last timestamp begins: more of its events may follow. The events held before all share one. */
    private int lastMoment(int held) {
        long[] times = events.times();
        for (int at = events.size - 1; at >= Math.max(held, 1); at--) {
            if (times[at - 1] != times[at]) {
                return at;
            }
        }
        return 0;
    }

    private void play(int count) {
        if (count > 0) {
            first = first == null ? mark(0) : first;
            last = mark(count - 1);
            inspect(count);
            orders.play(events, count, book);
            events.dropFirst(count);
        }
    }

    private Mark mark(int at) {
        return new Mark(events.times()[at], warnings.origin(events.origins()[at]));
    }

    private void inspect(int count) {

        for (int at = 0; at < count; at++) {
            Action action = EventKind.action(events.kinds()[at]);
            OrderType type = EventKind.type(events.kinds()[at]);

            // Rows of an order that lives through several dates are inspected with their own.
            if (events.times()[at] < dayStartNanos || events.times()[at] >= dayStartNanos + MoscowTime.DAY_NANOS) {
                continue;
            }
            if (action == Action.ADD && type == OrderType.LIMIT) {
                long price = events.prices()[at];
                warnIf(price < lowestNear || price > highestNear, Warning.Kind.FAR_PRICE, at);
                warnIf(price % tick != 0, Warning.Kind.OFF_TICK, at);
            } else if (action == Action.FILL && type.tradesCount()) {
                filled = true;
                inspectFill(at);
            }
        }
    }

    /** Where the trades take several batches, an order's may be in an earlier one. */
    private void inspectFill(int at) {
        if (!trades.isWhole()) {
            return;
        }
        long order = events.orders()[at];
        long traded = trades.volumeOf(order);
        if (traded > 0) {
            long quantity = events.quantities()[at];
            warnIf(filledByOrder.addTo(order, quantity) + quantity > traded, Warning.Kind.FILLS_EXCEED_TRADES, at);
        } else {
            warnings.add(Warning.Kind.FILL_WITHOUT_TRADE, events.origins()[at]);
        }
    }

    private void warnIf(boolean doubtful, Warning.Kind kind, int at) {
        if (doubtful) {
            warnings.add(kind, events.origins()[at]);
        }
    }
}
