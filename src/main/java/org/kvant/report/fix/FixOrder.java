package org.kvant.report.fix;

import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Place;

/**
 * An order as the message that placed it gave it, for later messages leave much of this out.
 *
 * @param session see {@link TrackKey#session()}
 * @param visible an iceberg's public part, or 0
 * @param firstId the number that it had before it was ever relisted
 * @param link the firm's own mark, by which a mass cancel can choose orders
 */
record FixOrder(
        long id,
        String account,
        String contract,
        Side side,
        OrderType type,
        long session,
        long timeNanos,
        long visible,
        boolean multiDay,
        long firstId,
        String link) {
    /** A cancel of all that is left of it. */
    TapeRow cancel(TapeWriter tape, long atNanos, Place place) {
        TapeRow row = new TapeRow();
        describe(row, tape, atNanos, place);
        row.action = Action.CANCEL;
        row.quantity = OrderEvents.ALL_LEFT;
        return row;
    }

    /** Fills in what every event of the order has. */
    void describe(TapeRow row, TapeWriter tape, long atNanos, Place place) {
        row.line = place.line();
        row.timeNanos = atNanos;
        row.account = tape.account(account);
        row.orderId = id;
        row.side = side;
        row.type = type;
    }
}
