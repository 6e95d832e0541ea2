package org.kvant.tape.merge;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.kvant.event.Action;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.tape.TapeRows;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * Turns the events of whole icebergs into those of their visible parts. A part shrinks as it is filled, and the next one
 * appears only when it is used up: as large as the log says, or else as large as the first.
 */
final class Icebergs {
    private static final int MOST_LIVE = 200_000;

    private final Playback playback;
    private final Long2ObjectOpenHashMap<Iceberg> live = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectLinkedOpenHashMap<Iceberg> changed = new Long2ObjectLinkedOpenHashMap<>();
    private final OrderEvents visible = new OrderEvents();

    private static final class Iceberg {
        final long price;
        /** Zero while no row has shown it. */
        long part;

        long left;
        long hidden;
        /** What the events passed on leave in the book. */
        long shown;

        long leftAtLastRefill = Long.MAX_VALUE;
        int lastRow;

        Iceberg(long price, long part, long left) {
            this.price = price;
            this.part = part;
            this.left = left;
            hidden = left - part;
            shown = part;
        }

        /** The refills of one moment come in any order; the last is the one with the least left. */
        void refill(long quantity, long leftPlusOne) {
            part = part == 0 ? quantity : part;
            if (leftPlusOne == 0) {
                hidden = Math.max(0, hidden - quantity);
            } else if (leftPlusOne <= leftAtLastRefill) {
                leftAtLastRefill = leftPlusOne - 1;
                hidden = Math.max(0, leftAtLastRefill - quantity);
            }
        }

        void cancel(long quantity) {
            left -= Math.min(left, quantity);
            hidden -= Math.min(hidden, quantity);
        }

        /** Returns by how much the book must change. */
        long settle() {
            if (left <= hidden) {
                hidden = part == 0 ? left : Math.max(0, hidden - ((hidden - left) / part + 1) * part);
            }
            long change = left - hidden - shown;
            shown += change;
            return change;
        }
    }

    Icebergs(Playback playback) {
        this.playback = playback;
    }

    /** The batch must not end within a moment. The result is valid until the next call. */
    OrderEvents visibleOf(TapeRows rows) {
        visible.size = 0;
        for (int from = 0, to = 0; from < rows.size; from = to) {
            while (to < rows.size && rows.times()[to] == rows.times()[from]) {
                to++;
            }
            for (Action action : Action.values()) {
                playAll(action, rows, from, to);
            }
            changed.values().forEach(iceberg -> settle(iceberg, rows));
            changed.clear();
        }
        return visible;
    }

    void clear() {
        live.clear();
    }

    private void playAll(Action action, TapeRows rows, int from, int to) {
        for (int at = from; at < to; at++) {
            if (EventKind.action(rows.kinds()[at]) != action) {
                continue;
            }
            Iceberg iceberg = live.get(rows.orders()[at]);
            if (iceberg == null) {
                begin(action, rows, at);
            } else {
                change(iceberg, action, rows, at);
            }
        }
    }

    /** A log that starts late first meets an iceberg at a refill. */
    private void begin(Action action, TapeRows rows, int at) {
        visible.append(rows, at, at + 1);
        long quantity = rows.quantities()[at];
        long whole = action == Action.ADD
                ? rows.orderQuantities()[at]
                : action == Action.REFILL ? rows.numbers()[at] - 1 : 0;
        if (whole > quantity && EventKind.type(rows.kinds()[at]) == OrderType.LIMIT) {
            if (live.size() == MOST_LIVE) {
                long origin = rows.origins()[at];
                throw new Refusal(
                        playback.place(OrderEvents.file(origin), OrderEvents.line(origin)),
                        Message.of("report.too-many-icebergs", MOST_LIVE));
            }
            live.put(rows.orders()[at], new Iceberg(rows.prices()[at], quantity, whole));
        }
    }

    private void change(Iceberg iceberg, Action action, TapeRows rows, int at) {
        long quantity = rows.quantities()[at];
        switch (action) {
            case ADD -> visible.append(rows, at, at + 1);
            case REFILL -> iceberg.refill(quantity, rows.numbers()[at]);
            case FILL -> {
                visible.append(rows, at, at + 1);
                iceberg.shown -= Math.min(iceberg.left, quantity);
                iceberg.left -= Math.min(iceberg.left, quantity);
            }
            case CANCEL -> iceberg.cancel(quantity);
        }
        iceberg.lastRow = at;
        changed.put(rows.orders()[at], iceberg);
    }

    private void settle(Iceberg iceberg, TapeRows rows) {
        long change = iceberg.settle();
        if (change != 0) {
            visible.append(rows, iceberg.lastRow, iceberg.lastRow + 1);
            int at = visible.size - 1;
            visible.kinds()[at] = EventKind.of(
                    change > 0 ? Action.REFILL : Action.CANCEL, EventKind.side(visible.kinds()[at]), OrderType.LIMIT);
            visible.prices()[at] = iceberg.price;
            visible.quantities()[at] = Math.abs(change);
        }
        if (iceberg.left == 0) {
            live.remove(rows.orders()[iceberg.lastRow]);
        }
    }
}
