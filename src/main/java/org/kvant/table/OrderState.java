package org.kvant.table;

import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.market.MoscowTime;
import org.kvant.tape.Batch;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;
import org.kvant.text.Place;

/** Records an order that a report gives in its final state, as an add and perhaps a cancel. */
public final class OrderState {
    public static final long NOT_WITHDRAWN = Long.MAX_VALUE;

    private OrderState() {}

    /** By whole seconds, for a table may time the entry more finely than the withdrawal. */
    public static boolean isBeforeEntry(long cancelNanos, TapeRow order) {
        return cancelNanos / MoscowTime.SECOND_NANOS < order.timeNanos / MoscowTime.SECOND_NANOS;
    }

    /**
     * Takes a row with the order's whole quantity, and as its number the quantity filled in the end.
     *
     * @param visible an iceberg's public part, or 0
     */
    public static void add(TapeRow row, long visible, long cancelNanos, String contract, Place place, Batch batch) {
        row.action = Action.ADD;
        row.takeZeroPriceForMarket();
        row.orderQuantity = row.quantity;
        if (visible > 0) {
            row.showOnly(visible, batch.remarks(), place);
        }
        long life = TrackKey.NO_SESSION;
        if (cancelNanos != NOT_WITHDRAWN && cancelNanos / MoscowTime.DAY_NANOS > row.timeNanos / MoscowTime.DAY_NANOS) {
            life = TrackKey.isEvening(row.timeNanos) ? TrackKey.OVERNIGHT_FROM_EVENING : TrackKey.OVERNIGHT;
        }
        int track = batch.track(TrackKind.STATES, contract, life, row.timeNanos);
        batch.add(track, row);
        if (cancelNanos != NOT_WITHDRAWN) {
            row.clearDetails();
            row.action = Action.CANCEL;
            row.timeNanos = Math.max(cancelNanos, row.timeNanos);
            row.quantity = OrderEvents.ALL_LEFT;
            batch.add(track, row);
        }
    }
}
