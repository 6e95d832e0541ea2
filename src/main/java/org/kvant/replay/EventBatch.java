package org.kvant.replay;

import java.util.Arrays;
import org.kvant.event.Action;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderType;
import org.kvant.event.Side;

/**
 * A few hundred events in columns. Short loops over a batch compile far sooner than one long call chain per event, and
 * most of a day's replay is over before such a chain has been optimised.
 */
final class EventBatch {
    static final int USUAL_SIZE = 256;

    static final int ADD = 1 << Action.ADD.ordinal();
    static final int FILL = 1 << Action.FILL.ordinal();
    static final int CANCEL = 1 << Action.CANCEL.ordinal();
    static final int BUY = 8 << Side.BUY.ordinal();
    static final int LIMIT = 32 << OrderType.LIMIT.ordinal();
    static final int IOC = 32 << OrderType.IOC.ordinal();
    /** Set by the replay on an add whose number was still live. */
    static final int REPEATED = 1 << 10;

    int size;
    long[] times = new long[16];
    long[] orders = new long[16];
    long[] prices = new long[16];
    long[] quantities = new long[16];
    long[] lines = new long[16];
    int[] files = new int[16];
    int[] flags = new int[16];

    /** Returns whether the batch is now full. */
    boolean add(OrderEvent event) {
        int at = size++;
        times[at] = event.timeNanos;
        orders[at] = event.orderId;
        prices[at] = event.price;
        quantities[at] = event.quantity;
        lines[at] = event.line;
        files[at] = event.file;
        flags[at] = 1 << event.action.ordinal() | 8 << event.side.ordinal() | 32 << event.type.ordinal();
        return size == times.length;
    }

    /** Where the last timestamp begins. More of its events may follow, so it cannot be played yet. */
    int lastMoment() {
        int at = size - 1;
        while (at > 0 && times[at - 1] == times[size - 1]) {
            at--;
        }
        return at;
    }

    /** Forgets the first events, and makes room for more. */
    void drop(int count) {
        size -= count;
        int capacity = times.length < USUAL_SIZE || size > times.length / 2 ? times.length * 2 : times.length;
        times = shifted(times, count, capacity);
        orders = shifted(orders, count, capacity);
        prices = shifted(prices, count, capacity);
        quantities = shifted(quantities, count, capacity);
        lines = shifted(lines, count, capacity);
        files = shifted(files, count, capacity);
        flags = shifted(flags, count, capacity);
    }

    private long[] shifted(long[] column, int count, int capacity) {
        System.arraycopy(column, count, column, 0, size);
        return capacity == column.length ? column : Arrays.copyOf(column, capacity);
    }

    private int[] shifted(int[] column, int count, int capacity) {
        System.arraycopy(column, count, column, 0, size);
        return capacity == column.length ? column : Arrays.copyOf(column, capacity);
    }
}
