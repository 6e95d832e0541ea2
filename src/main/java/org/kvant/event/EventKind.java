package org.kvant.event;

/** An event's action, side and order type as bits of one number, which is the three parts or-ed together. */
public final class EventKind {
    public static final int BITS = 5;

    private static final Action[] ACTIONS = Action.values();
    private static final Side[] SIDES = Side.values();
    private static final OrderType[] TYPES = OrderType.values();

    private EventKind() {}

    public static long of(Action action, Side side, OrderType type) {
        return of(action) | of(side) | of(type);
    }

    public static long of(Action action) {
        return action.ordinal();
    }

    public static long of(Side side) {
        return (long) side.ordinal() << 2;
    }

    public static long of(OrderType type) {
        return (long) type.ordinal() << 3;
    }

    public static Action action(long kind) {
        return ACTIONS[(int) kind & 3];
    }

    public static Side side(long kind) {
        return SIDES[(int) kind >> 2 & 1];
    }

    public static OrderType type(long kind) {
        return TYPES[(int) kind >> 3 & 3];
    }

    public static long withType(long kind, OrderType type) {
        return (kind & ~(3 << 3)) | of(type);
    }
}
