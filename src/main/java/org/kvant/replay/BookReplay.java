package org.kvant.replay;

import java.util.List;
import java.util.stream.LongStream;
import org.kvant.event.OrderEvent;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Moves one book through time, and shows each stretch of unchanged book to the meters whose quantum is running. */
final class BookReplay {
    private final Book book = new Book();
    private final List<Meter> meters;
    private final RowWarnings warnings;
    private final int mostOrders;
    /** The moments at which a quantum starts or ends, or a limit changes. */
    private final long[] boundaries;

    private int nextBoundary;
    private Meter[] running = {};
    private long nowNanos;
    private long lastPassingOrder;
    private boolean wasCrossed;

    BookReplay(List<Meter> meters, RowWarnings warnings, int mostOrders) {
        this.meters = meters;
        this.warnings = warnings;
        this.mostOrders = mostOrders;
        boundaries = LongStream.concat(meters.stream().flatMapToLong(Meter::boundaries), LongStream.of(Long.MAX_VALUE))
                .sorted()
                .toArray();
    }

    boolean hasOrders() {
        return book.orders() > 0;
    }

    /** The first events of a batch, which must not end within a timestamp. */
    void play(EventBatch events, int count) {
        int from = 0;
        while (from < count) {
            advanceTo(events.times[from]);
            int to = count;
            while (events.times[to - 1] >= boundaries[nextBoundary]) {
                to--;
            }
            playBetweenBoundaries(events, from, to);
            from = to;
        }
    }

    void clear(long timeNanos) {
        advanceTo(timeNanos);
        book.clear();
    }

    void advanceTo(long timeNanos) {
        while (boundaries[nextBoundary] <= timeNanos) {
            coverUntil(boundaries[nextBoundary++]);
            running = meters.stream().filter(meter -> meter.enter(nowNanos)).toArray(Meter[]::new);
        }
        coverUntil(timeNanos);
    }

    Refusal tooManyOrders(EventBatch events, int at) {
        return refusal(events, at, Message.of("replay.too-many-orders", mostOrders));
    }

    private void playBetweenBoundaries(EventBatch events, int from, int to) {
        for (int at = from; at < to; ) {
            coverUntil(events.times[at]);
            at = playMoment(events, at, to);
        }
    }

    private void coverUntil(long timeNanos) {
        if (timeNanos > nowNanos) {
            boolean crossed = false;
            for (Meter meter : running) {
                crossed |= meter.cover(nowNanos, timeNanos, book);
            }
            if (crossed && !wasCrossed) {
                warnings.add(Warning.Kind.CROSSED, book.lastFile, book.lastLine);
            }
            wasCrossed = crossed;
            nowNanos = timeNanos;
        }
    }

    /** Events of one timestamp take effect together: adds, then fills, then cancels. Returns where the next begins. */
    private int playMoment(EventBatch events, int from, int most) {
        int to = from;
        int seen = 0;
        do {
            if ((events.flags[to] & EventBatch.ADD) != 0 && !add(events, to)) {
                events.flags[to] |= EventBatch.REPEATED;
            }
            seen |= events.flags[to++];
        } while (to < most && events.times[to] == events.times[from]);

        for (int action = EventBatch.FILL; action <= EventBatch.CANCEL; action <<= 1) {
            for (int at = from; (seen & action) != 0 && at < to; at++) {
                if ((events.flags[at] & action) != 0) {
                    reduce(events, at);
                }
            }
        }
        // Some systems move an order by cancelling its number and adding it again in one moment.
        for (int at = from; (seen & EventBatch.REPEATED) != 0 && at < to; at++) {
            if ((events.flags[at] & EventBatch.REPEATED) != 0 && !add(events, at)) {
                warnings.add(Warning.Kind.REPEATED_ORDER, events.files[at], events.lines[at]);
            }
        }
        return to;
    }

    /** False if an order of that number is live. */
    private boolean add(EventBatch events, int at) {
        if ((events.flags[at] & EventBatch.LIMIT) == 0 || events.quantities[at] == 0) {
            lastPassingOrder = events.orders[at];
            return true;
        }
        if (!book.add(
                events.orders[at],
                (events.flags[at] & EventBatch.BUY) != 0,
                events.prices[at],
                events.quantities[at])) {
            return false;
        }
        book.changedBy(events.files[at], events.lines[at]);
        if (book.orders() > mostOrders) {
            throw tooManyOrders(events, at);
        }
        if (Math.max(book.bids.count(), book.asks.count()) > Levels.MOST) {
            throw refusal(events, at, Message.of("replay.too-many-prices", Levels.MOST));
        }
        return true;
    }

    private void reduce(EventBatch events, int at) {
        long quantity = events.quantities[at];
        long before = book.reduce(events.orders[at], quantity);
        if (before != Book.ABSENT) {
            book.changedBy(events.files[at], events.lines[at]);
            if (quantity > before && quantity != OrderEvent.ALL_LEFT) {
                warnings.add(Warning.Kind.OVERFILL, events.files[at], events.lines[at]);
            }
        } else if ((events.flags[at] & EventBatch.LIMIT) != 0 && events.orders[at] != lastPassingOrder) {
            warnings.add(Warning.Kind.UNKNOWN_ORDER, events.files[at], events.lines[at]);
        }
    }

    private Refusal refusal(EventBatch events, int at, Message reason) {
        return new Refusal(warnings.origin(events.files[at], events.lines[at]).place(), reason);
    }
}
