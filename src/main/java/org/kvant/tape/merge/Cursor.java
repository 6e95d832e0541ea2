package org.kvant.tape.merge;

import org.kvant.event.OrderEvents;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeRows;

/** Rows in order, one at a time or a run at a time. */
abstract class Cursor {
    final TapeRow row = new TapeRow();

    /** Rows of one unit never repeat each other: two equal rows in one file are two. */
    final int unit;

    /** The number of the file that the row came from. */
    int file;

    private final TapeRows block = new TapeRows();
    private int next;

    Cursor(int unit) {
        this.unit = unit;
    }

    /** Fills the empty block with further rows, which may be none. Returns false at the end. */
    abstract boolean refill(TapeRows rows);

    /** Whether any row may repeat another, even of its own unit. */
    boolean holdsCopies() {
        return false;
    }

    final boolean advance() {
        while (next == block.size) {
            block.size = 0;
            next = 0;
            if (!refill(block)) {
                return false;
            }
        }
        file = OrderEvents.file(block.origins()[next]);
        block.copy(next++, row);
        return true;
    }

    /** Appends the current row, and moves over as many after it as are at hand and earlier than the end. */
    final void copyRun(long endNanos, OrderEvents into) {
        int from = next - 1;
        long[] times = block.times();
        next = times[block.size - 1] < endNanos ? block.size : next;
        while (next < block.size && times[next] < endNanos) {
            next++;
        }
        into.append(block, from, next);
    }
}
