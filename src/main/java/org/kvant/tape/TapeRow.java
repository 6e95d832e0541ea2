package org.kvant.tape;

import org.kvant.event.Action;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderType;
import org.kvant.event.Side;
import org.kvant.input.Correction;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.text.Place;

/** An order event or a trade. One instance is refilled for row after row. */
public final class TapeRow {
    /** An order number or an order size that the report does not give. */
    public static final long UNKNOWN = 0;

    public long timeNanos;
    public long line;
    public int account;
    public long orderId;
    public Side side = Side.BUY;
    public Action action = Action.ADD;
    public OrderType type = OrderType.LIMIT;
    public long price;
    public long quantity;

    /**
     * Of a trade, its number. Of a fill or a refill, one more than the quantity left, which tells equal fills apart. Of an add in
     * a table of orders, the quantity filled in the end.
     */
    public long number;

    /** In the units of a price. */
    public long fee;

    public FeeKnown feeKnown = FeeKnown.NONE;
    /** On a tape, what the two order numbers show. */
    public Liquidity liquidity = Liquidity.UNCERTAIN;
    /** What a flag or a word says, which counts only without the numbers. */
    public Liquidity flagged = Liquidity.UNCERTAIN;

    /** The order's size as placed, an iceberg's hidden part included. */
    public long orderQuantity;

    public void copyFrom(TapeRow other) {
        timeNanos = other.timeNanos;
        line = other.line;
        account = other.account;
        orderId = other.orderId;
        side = other.side;
        action = other.action;
        type = other.type;
        price = other.price;
        quantity = other.quantity;
        number = other.number;
        fee = other.fee;
        feeKnown = other.feeKnown;
        liquidity = other.liquidity;
        flagged = other.flagged;
        orderQuantity = other.orderQuantity;
    }

    public void clearDetails() {
        number = 0;
        fee = 0;
        feeKnown = FeeKnown.NONE;
        liquidity = Liquidity.UNCERTAIN;
        flagged = Liquidity.UNCERTAIN;
        orderQuantity = UNKNOWN;
    }

    /** A market order has a price of zero, or none, and must not be taken for a quote. */
    public static OrderType typeAtPrice(OrderType written, Action action, long price) {
        return price == 0 && action == Action.ADD && written == OrderType.LIMIT ? OrderType.IOC : written;
    }

    /** Makes this add an iceberg's: its quantity is the visible part, or zero if that is not known. */
    public void showOnly(long visible, Remarks remarks, Place place) {
        if (visible < quantity && type == OrderType.LIMIT) {
            orderQuantity = quantity;
            quantity = visible;
            remarks.add(visible == 0 ? Remark.UNKNOWN_VISIBLE_PART : Remark.ICEBERG, place);
            remarks.corrected(Correction.ICEBERG, place);
        }
    }

    public void takeZeroPriceForMarket() {
        type = typeAtPrice(type, action, price);
    }

    /** The programs' own test, where both numbers are known: the earlier order is the passive one. */
    public void tellLiquidityBy(long counterOrderId) {
        if (orderId != UNKNOWN && counterOrderId != UNKNOWN) {
            liquidity = Long.compareUnsigned(orderId, counterOrderId) < 0 ? Liquidity.PASSIVE : Liquidity.ACTIVE;
        }
    }
}
