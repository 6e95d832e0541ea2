package org.kvant.tape.merge;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kvant.event.OrderEvents;
import org.kvant.tape.TapeRow;

/**
 * The order events of one moment, offered file by file. Each row of a file can repeat one row of the files before it,
 * so equal rows count as many times as the file that has most of them. A copy repeats any equal row.
 */
final class Repeats {
    private static final int COPY = Integer.MIN_VALUE;

    private final Map<Long, Seen> byOrder = new HashMap<>();

    private static final class Seen {
        final TapeRow row = new TapeRow();
        final @Nullable Seen earlier;
        int unit;

        Seen(TapeRow row, int unit, @Nullable Seen earlier) {
            this.row.copyFrom(row);
            this.unit = unit;
            this.earlier = earlier;
        }
    }

    boolean isRepeat(Cursor cursor) {
        TapeRow row = cursor.row;
        int unit = cursor.holdsCopies() ? COPY : cursor.unit;
        Seen latest = byOrder.get(row.orderId);
        for (Seen seen = latest; seen != null; seen = seen.earlier) {
            if ((seen.unit != unit || unit == COPY) && isSame(seen.row, row)) {
                seen.unit = unit == COPY ? seen.unit : unit;
                return true;
            }
        }
        byOrder.put(row.orderId, new Seen(row, unit, latest));
        return false;
    }

    /** Formats differ in what they state, so only what both rows state is compared. */
    private static boolean isSame(TapeRow one, TapeRow other) {
        if (one.action != other.action || one.account != other.account || one.side != other.side) {
            return false;
        }
        boolean quantity = one.quantity == other.quantity;
        return switch (one.action) {
            case ADD -> quantity && one.price == other.price;
            case CANCEL -> quantity || one.quantity == OrderEvents.ALL_LEFT || other.quantity == OrderEvents.ALL_LEFT;
            case FILL, REFILL -> quantity && isSameFill(one, other);
        };
    }

    private static boolean isSameFill(TapeRow one, TapeRow other) {
        if (one.number != 0 || other.number != 0) {
            return one.number == other.number || one.number == 0 || other.number == 0;
        }
        return one.price == other.price || one.price == 0 || other.price == 0;
    }
}
