package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.kvant.event.Action;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * Moves one book through time and shows each stretch to its meters. Events of one timestamp take effect together: an
 * add at once, and fills and cancels, which may be listed before their add, when time moves on.
 */
final class BookReplay {
    private static final int REDUCTION_FIELDS = 4;
    private static final int ADD_FIELDS = 6;
    /** Folded into a held reduction's file number: its order never rested, so it need not be known. */
    private static final long PASSING = 1L << Integer.SIZE;

    private final Book book = new Book();
    private final Meter[] meters;
    private final RowWarnings warnings;
    private final int mostOrders;
    private final LongArrayList fills = new LongArrayList();
    private final LongArrayList cancels = new LongArrayList();
    private final LongArrayList repeatedAdds = new LongArrayList();
    private long nowNanos = Long.MIN_VALUE;
    private long lastPassingOrder;
    private boolean wasCrossed;
    private int lastFile = -1;
    private long lastLine;

    BookReplay(List<Meter> meters, RowWarnings warnings, int mostOrders) {
        this.meters = meters.toArray(Meter[]::new);
        this.warnings = warnings;
        this.mostOrders = mostOrders;
    }

    /** The file of the row that last changed the book, or -1 if none has. */
    int lastFile() {
        return lastFile;
    }

    long lastLine() {
        return lastLine;
    }

    boolean hasOrders() {
        return book.orders() > 0;
    }

    void accept(OrderEvent event) {
        advanceTo(event.timeNanos);
        if (event.action != Action.ADD) {
            hold(event);
        } else if (event.type != OrderType.LIMIT || event.quantity == 0) {
            lastPassingOrder = event.orderId;
        } else if (!add(event.orderId, event.side == Side.BUY, event.price, event.quantity, event.file, event.line)) {
            // Some systems move an order by cancelling its number and adding it again in one moment.
            repeatedAdds.addElements(repeatedAdds.size(), new long[] {
                event.orderId, event.side == Side.BUY ? 1 : 0, event.price, event.quantity, event.file, event.line
            });
            requireBounded(repeatedAdds.size() / ADD_FIELDS, event.file, event.line);
        }
    }

    void clear(long timeNanos) {
        advanceTo(timeNanos);
        book.clear();
        lastFile = -1;
    }

    void advanceTo(long timeNanos) {
        if (timeNanos <= nowNanos) {
            return;
        }
        settle(fills);
        settle(cancels);
        if (!repeatedAdds.isEmpty()) {
            settleRepeatedAdds();
        }
        boolean crossed = false;
        for (Meter meter : meters) {
            crossed |= meter.cover(nowNanos, timeNanos, book);
        }
        if (crossed && !wasCrossed) {
            warnings.add(Warning.Kind.CROSSED, lastFile, lastLine);
        }
        wasCrossed = crossed;
        nowNanos = timeNanos;
    }

    private boolean add(long orderId, boolean buy, long price, long quantity, int file, long line) {
        if (!book.add(orderId, buy, price, quantity)) {
            return false;
        }
        lastFile = file;
        lastLine = line;
        requireBounded(book.orders(), file, line);
        if ((buy ? book.bids : book.asks).count() > Levels.MOST) {
            throw new Refusal(warnings.origin(file, line).place(), Message.of("replay.too-many-prices", Levels.MOST));
        }
        return true;
    }

    private void hold(OrderEvent event) {
        LongArrayList held = event.action == Action.FILL ? fills : cancels;
        held.add(event.orderId);
        held.add(event.quantity);
        held.add(event.type == OrderType.LIMIT ? event.file : event.file | PASSING);
        held.add(event.line);
        requireBounded(held.size() / REDUCTION_FIELDS, event.file, event.line);
    }

    private void settle(LongArrayList held) {
        long[] fields = held.elements();
        for (int at = 0; at < held.size(); at += REDUCTION_FIELDS) {
            long quantity = fields[at + 1];
            int file = (int) fields[at + 2];
            long before = book.reduce(fields[at], quantity);
            if (before != Book.ABSENT) {
                lastFile = file;
                lastLine = fields[at + 3];
                if (quantity > before && quantity != OrderEvent.ALL_LEFT) {
                    warnings.add(Warning.Kind.OVERFILL, file, lastLine);
                }
            } else if ((fields[at + 2] & PASSING) == 0 && fields[at] != lastPassingOrder) {
                warnings.add(Warning.Kind.UNKNOWN_ORDER, file, fields[at + 3]);
            }
        }
        held.clear();
    }

    private void settleRepeatedAdds() {
        long[] fields = repeatedAdds.elements();
        for (int at = 0; at < repeatedAdds.size(); at += ADD_FIELDS) {
            if (!add(
                    fields[at],
                    fields[at + 1] == 1,
                    fields[at + 2],
                    fields[at + 3],
                    (int) fields[at + 4],
                    fields[at + 5])) {
                warnings.add(Warning.Kind.REPEATED_ORDER, (int) fields[at + 4], fields[at + 5]);
            }
        }
        repeatedAdds.clear();
    }

    private void requireBounded(int orders, int file, long line) {
        if (orders > mostOrders) {
            throw new Refusal(warnings.origin(file, line).place(), Message.of("replay.too-many-orders", mostOrders));
        }
    }
}
