package org.kvant.event;

/** One row of an order log. The source refills one instance for every row, so a sink must copy what it keeps. */
public final class OrderEvent {
    /** The quantity of a cancel that takes all that is left. */
    public static final long ALL_LEFT = Long.MAX_VALUE;

    /** See {@link org.kvant.market.MoscowTime}. */
    public long timeNanos;

    /** An index into {@link Reports#accounts()}. */
    public int account;

    /** Unsigned: 19 digits do not fit a signed long. */
    public long orderId;

    public Side side = Side.BUY;
    public Action action = Action.ADD;
    public OrderType type = OrderType.LIMIT;

    /** See {@link org.kvant.market.FixedPrice}. Read only on an add. */
    public long price;

    /** Contracts or shares, never lots: the amount placed, or the amount taken off. */
    public long quantity;

    /** With {@link #line}, the argument of {@link Reports#origin}. */
    public int file;

    public long line;
}
