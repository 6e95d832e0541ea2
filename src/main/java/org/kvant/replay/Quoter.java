package org.kvant.replay;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvent;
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

    private final Participant participant;
    private final List<Meter> meters;
    private final List<Trading> trading;
    private final TradeLedger ledger;
    private final RowWarnings warnings;
    private final int mostOrders;
    private final EventBatch events = new EventBatch();
    private final BookReplay book;
    private final long dayStartNanos;
    private final long tick;
    private final long lowestNear;
    private final long highestNear;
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

    Quoter(Participant participant, List<Meter> meters, TradeLedger ledger, RowWarnings warnings, int mostOrders) {
        this.participant = participant;
        this.meters = meters;
        this.ledger = ledger;
        this.warnings = warnings;
        this.mostOrders = mostOrders;
        book = new BookReplay(meters, warnings, mostOrders);
        trading = new ArrayList<>(Collections.nCopies(meters.size(), Trading.NONE));
        Obligation obligation = meters.get(0).obligation();
        Terms.Known terms = obligation.known().orElseThrow();
        dayStartNanos = MoscowTime.startOf(obligation.date());
        tick = Math.max(1, FixedPrice.floor(terms.contract().tick()));
        BigDecimal price = terms.referencePrice();
        lowestNear = price == null
                ? Long.MIN_VALUE
                : FixedPrice.floor(price.subtract(price.abs().multiply(FAR_SHARE)));
        highestNear = price == null
                ? Long.MAX_VALUE
                : FixedPrice.floor(price.add(price.abs().multiply(FAR_SHARE)));
    }

    boolean has(String account) {
        return participant.accounts().contains(account);
    }

    void accept(OrderEvent event) {
        if (events.add(event)) {
            play(events.lastMoment());
        }
    }

    void clear(long timeNanos) {
        play(events.size);
        book.clear(timeNanos);
    }

    void endDay() {
        play(events.size);
        book.advanceTo(dayStartNanos + MoscowTime.DAY_NANOS);
    }

    void accept(Trade trade, Warnings tradeWarnings) {
        for (int index = 0; index < meters.size(); index++) {
            Trading share = ledger.share(trade, meters.get(index).obligation(), tradeWarnings);
            trading.set(index, trading.get(index).plus(share));
        }
    }

    Result result() {
        List<Measurement> measurements = new ArrayList<>();
        for (int index = 0; index < meters.size(); index++) {
            measurements.add(meters.get(index).measurement(trading.get(index)));
        }
        return new Result(participant.id(), measurements, first, last, filled, book.hasOrders());
    }

    private void play(int count) {
        if (count > 0) {
            first = first == null ? mark(0) : first;
            last = mark(count - 1);
            inspect(count);
            book.play(events, count);
        } else if (events.size > mostOrders && events.size >= EventBatch.USUAL_SIZE) {
            throw book.tooManyOrders(events, mostOrders);
        }
        events.drop(count);
    }

    private Mark mark(int at) {
        return new Mark(events.times[at], warnings.origin(events.files[at], events.lines[at]));
    }

    private void inspect(int count) {
        boolean traded = !ledger.isEmpty();
        for (int at = 0; at < count; at++) {
            int flags = events.flags[at];
            if (traded && (flags & EventBatch.ADD) != 0) {
                ledger.placed(events.orders[at], events.quantities[at]);
            }
            // Rows carried over from an earlier date were inspected with that date.
            if (events.times[at] < dayStartNanos) {
                continue;
            }
            if ((flags & EventBatch.ADD) != 0 && (flags & EventBatch.LIMIT) != 0) {
                warnIf(events.prices[at] < lowestNear || events.prices[at] > highestNear, Warning.Kind.FAR_PRICE, at);
                warnIf(events.prices[at] % tick != 0, Warning.Kind.OFF_TICK, at);
            } else if ((flags & EventBatch.FILL) != 0 && (flags & (EventBatch.LIMIT | EventBatch.IOC)) != 0) {
                filled = true;
                warnIf(!ledger.hasTrade(events.orders[at]), Warning.Kind.FILL_WITHOUT_TRADE, at);
            }
        }
    }

    private void warnIf(boolean doubtful, Warning.Kind kind, int at) {
        if (doubtful) {
            warnings.add(kind, events.files[at], events.lines[at]);
        }
    }
}
