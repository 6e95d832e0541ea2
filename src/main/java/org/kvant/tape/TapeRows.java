package org.kvant.tape;

import org.kvant.event.EventKind;
import org.kvant.event.Liquidity;
import org.kvant.event.OrderEvents;

/** Each field of a {@link TapeRow} as a column. What is known of its fee and its liquidity stand above the kind's bits. */
public final class TapeRows extends OrderEvents {
    private static final FeeKnown[] FEES = FeeKnown.values();
    private static final Liquidity[] LIQUIDITIES = Liquidity.values();
    private static final int FEE_SHIFT = EventKind.BITS;
    private static final int LIQUIDITY_SHIFT = FEE_SHIFT + 3;
    private static final int FLAGGED_SHIFT = LIQUIDITY_SHIFT + 2;

    /** The bits of a row that tells neither. */
    public static final long NO_DETAILS = details(new TapeRow());

    public TapeRows() {
        super(COLUMNS + 3);
    }

    public long[] numbers() {
        return columns[COLUMNS];
    }

    public long[] orderQuantities() {
        return columns[COLUMNS + 1];
    }

    private long[] fees() {
        return columns[COLUMNS + 2];
    }

    public void add(TapeRow row) {
        reserve(size + 1);
        origins()[size] = row.line;
        times()[size] = row.timeNanos;
        accounts()[size] = row.account;
        orders()[size] = row.orderId;
        kinds()[size] = EventKind.of(row.action, row.side, row.type) | details(row);
        prices()[size] = row.price;
        quantities()[size] = row.quantity;
        numbers()[size] = row.number;
        orderQuantities()[size] = row.orderQuantity;
        fees()[size] = row.fee;
        size++;
    }

    public void copy(int at, TapeRow into) {
        long kind = kinds()[at];
        into.line = line(origins()[at]);
        into.timeNanos = times()[at];
        into.account = (int) accounts()[at];
        into.orderId = orders()[at];
        into.action = EventKind.action(kind);
        into.side = EventKind.side(kind);
        into.type = EventKind.type(kind);
        into.feeKnown = FEES[(int) kind >> FEE_SHIFT & 7];
        into.liquidity = LIQUIDITIES[(int) kind >> LIQUIDITY_SHIFT & 3];
        into.flagged = LIQUIDITIES[(int) kind >> FLAGGED_SHIFT];
        into.price = prices()[at];
        into.quantity = quantities()[at];
        into.number = numbers()[at];
        into.orderQuantity = orderQuantities()[at];
        into.fee = fees()[at];
    }

    private static long details(TapeRow row) {
        return (long) row.feeKnown.ordinal() << FEE_SHIFT
                | (long) row.liquidity.ordinal() << LIQUIDITY_SHIFT
                | (long) row.flagged.ordinal() << FLAGGED_SHIFT;
    }
}
