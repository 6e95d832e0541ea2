package org.kvant.report.fix;

import org.jspecify.annotations.Nullable;
import org.kvant.event.Action;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderType;
import org.kvant.input.Correction;
import org.kvant.market.MoscowTime;
import org.kvant.table.StatusBits;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TapeWriter;
import org.kvant.tape.TrackKey;
import org.kvant.tape.TrackKind;
import org.kvant.text.Message;

/** Turns ExecutionReports into order events. */
final class OrderReports {
    private final TapeWriter tape;
    private final OpenOrders open;
    private final TapeRow row = new TapeRow();
    private final Names names = new Names();
    private boolean sessionsSeen;

    OrderReports(TapeWriter tape, OpenOrders open) {
        this.tape = tape;
        this.open = open;
    }

    void readNew(FixMessage message) {
        if (StatusBits.isRefill(message.flags())) {
            // It gives the whole order again, and not the size of the new part.
            return;
        }
        FixOrder order = order(message, null);
        open.relistedAs(order, message).ifPresent(old -> endRelisted(old, order, message));
        // The stock market may acknowledge an order with its trades on entry already taken off. Their fills follow.
        boolean whole = message.has(Tag.ORDER_QUANTITY) && (!message.isOfGate() || message.countOr(Tag.LEFT, 0) == 0);
        add(message, order, message.fields().count(whole ? Tag.ORDER_QUANTITY : Tag.LEFT));
    }

    void readReplace(FixMessage message) {
        FixOrder unlinked = order(message, open.mentioned(message.orderNumber(Tag.ORDER)));
        long left = message.fields().count(message.has(Tag.LEFT) ? Tag.LEFT : Tag.ORDER_QUANTITY);
        // A replace by no more than is already filled just cancels the rest, under the order's own number.
        long oldId =
                left == 0 && open.mentioned(unlinked.id()) != null ? unlinked.id() : open.replacedBy(message, unlinked);
        if (oldId == unlinked.id() && left > 0) {
            throw message.refusal(Tag.ORDER, Message.of("report.replaced-in-place"));
        }
        FixOrder old = open.mentioned(oldId);
        FixOrder order = old == null ? unlinked : order(message, old);
        TapeRow cancel = order.cancel(tape, order.timeNanos(), message.place());
        cancel.price = price(message);
        OpenOrders.Ending ending =
                new OpenOrders.Ending(kind(message), order.contract(), order.session(), cancel, message.place());
        if (oldId == TapeRow.UNKNOWN) {
            open.replacedUnknown(message, ending);
        } else {
            cancel.orderId = oldId;
            open.write(ending);
        }
        add(message, order, left);
    }

    void readCancel(FixMessage message) {
        FixOrder order = order(message, open.mentioned(message.orderNumber(Tag.ORDER)));
        begin(message, order, Action.CANCEL, OrderEvents.ALL_LEFT);
        write(message, order);
        open.closed(order.id());
    }

    void readFill(FixMessage message) {
        // A Drop Copy of trades alone says nothing of orders, and writes zeros for them.
        if (message.is(Tag.ORDER_QUANTITY, '0')
                || (message.is(Tag.FILLED, '0') && message.is(Tag.LEFT, '0') && !message.has(Tag.ORDER_QUANTITY))) {
            return;
        }
        FixOrder order = order(message, open.mentioned(message.orderNumber(Tag.ORDER)));
        begin(message, order, Action.FILL, message.fields().quantity(Tag.TRADE_QUANTITY));
        row.price = message.fields().fixed(Tag.TRADE_PRICE);
        row.number = message.countOr(Tag.LEFT, -1) + 1;
        write(message, order);
        if (row.number == 1) {
            open.closed(order.id());
        }
    }

    /** With what the message leaves out taken from an earlier state of the order, or from the order it replaces. */
    private FixOrder order(FixMessage message, @Nullable FixOrder earlier) {
        long id = message.orderNumber(Tag.ORDER);
        sessionsSeen |= message.hasSessionNumber();
        long session = earlier != null ? earlier.session() : sessionsSeen ? TrackKey.ANY_SESSION : TrackKey.NO_SESSION;
        OrderType type = message.orderType();
        if (type == OrderType.LIMIT && earlier != null) {
            type = earlier.type();
        } else if (message.is(Tag.EXECUTION_TYPE, '0')) {
            type = TapeRow.typeAtPrice(type, Action.ADD, price(message));
        }
        long first = message.has(Tag.FIRST_ORDER) ? message.orderNumber(Tag.FIRST_ORDER) : TapeRow.UNKNOWN;
        return new FixOrder(
                id,
                earlier == null || message.has(Tag.ACCOUNT) ? names.of(message, Tag.ACCOUNT) : earlier.account(),
                names.of(message, Tag.SYMBOL),
                message.side(),
                type,
                message.hasSessionNumber() ? message.countOr(Tag.SESSION, 0) : session,
                message.timeNanos(),
                message.countOr(
                        Tag.DISPLAY_QUANTITY, message.countOr(Tag.MAX_FLOOR, earlier == null ? 0 : earlier.visible())),
                message.has(Tag.EXPIRY)
                        || message.is(Tag.TIME_IN_FORCE, '6')
                        || (earlier != null && earlier.multiDay()),
                first == TapeRow.UNKNOWN ? id : first,
                message.text(Tag.LINK));
    }

    private void add(FixMessage message, FixOrder order, long quantity) {
        if (quantity > 0) {
            begin(message, order, Action.ADD, quantity);
            row.takeZeroPriceForMarket();
            if (order.visible() > 0 || StatusBits.isIceberg(message.flags())) {
                row.showOnly(order.visible(), tape.remarks(), message.place());
            }
            write(message, order);
            open.opened(order, message.has(Tag.CLIENT_ORDER) ? message.code(Tag.CLIENT_ORDER) : "");
        }
    }

    /** A new session, or without sessions a new date, has already ended the old order. */
    private void endRelisted(FixOrder old, FixOrder order, FixMessage message) {
        boolean sameDate = MoscowTime.date(old.timeNanos()).equals(MoscowTime.date(order.timeNanos()));
        if (old.session() == order.session() && (sameDate || order.session() >= 0)) {
            tape.batch()
                    .add(
                            kind(message),
                            old.contract(),
                            old.session(),
                            old.cancel(tape, order.timeNanos(), message.place()));
            tape.remarks().corrected(Correction.FIX_ORDER_END, message.place());
        }
        open.closed(old.id());
    }

    private void begin(FixMessage message, FixOrder order, Action action, long quantity) {
        row.clearDetails();
        order.describe(row, tape, order.timeNanos(), message.place());
        row.action = action;
        row.price = price(message);
        row.quantity = quantity;
    }

    private void write(FixMessage message, FixOrder order) {
        tape.batch().add(kind(message), order.contract(), order.session(), row);
    }

    private static long price(FixMessage message) {
        return message.has(Tag.PRICE) ? message.fields().fixed(Tag.PRICE) : 0;
    }

    private static TrackKind kind(FixMessage message) {
        return message.isCopy() ? TrackKind.COPIES : TrackKind.EVENTS;
    }
}
