package org.kvant.report.mapped;

import java.util.Optional;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.market.MoscowTime;
import org.kvant.report.tape.Batch;
import org.kvant.report.tape.Row;
import org.kvant.report.tape.TrackKind;
import org.kvant.text.Message;

/** Records an order that a report gives in its final state, as an add and perhaps a cancel. */
public final class OrderState {
    private OrderState() {}

    /**
     * Records the add.
     *
     * @param visible an iceberg's public part, or 0
     */
    public static void place(Row row, long quantity, long visible, long filled, String contract, Batch batch) {
        row.action = Action.ADD;
        row.takeZeroPriceForMarket();
        row.quantity = visible == 0 ? quantity : Math.min(visible, quantity);
        row.orderQuantity = quantity;
        row.number = filled;
        batch.add(TrackKind.STATES, contract, row);
    }

    /** Records the cancel of the order just placed, or returns what is wrong with its time. */
    public static Optional<Message> withdraw(Row row, long timeNanos, String contract, Batch batch) {
        if (timeNanos / MoscowTime.SECOND_NANOS < row.timeNanos / MoscowTime.SECOND_NANOS) {
            return Optional.of(Message.of("report.cancel-before-entry"));
        }
        // An order lives at most to midnight, so a later cancel would find nothing.
        if (timeNanos / MoscowTime.DAY_NANOS == row.timeNanos / MoscowTime.DAY_NANOS) {
            row.clearDetails();
            row.action = Action.CANCEL;
            row.timeNanos = Math.max(timeNanos, row.timeNanos);
            row.quantity = OrderEvents.ALL_LEFT;
            batch.add(TrackKind.STATES, contract, row);
        }
        return Optional.empty();
    }
}
