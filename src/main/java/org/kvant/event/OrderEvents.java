package org.kvant.event;

import java.util.Arrays;

/**
 * Order events in columns. The hot path works on them in short loops, each over a whole batch: those are compiled within
 * milliseconds, where most of a day's log has gone by before one long call chain per event is optimised.
 */
public class OrderEvents {
    /** The quantity of a cancel that takes all that is left. */
    public static final long ALL_LEFT = Long.MAX_VALUE;

    protected static final int COLUMNS = 7;

    private static final int LINE_BITS = 40;

    public final long[][] columns;
    public int size;

    public OrderEvents() {
        this(COLUMNS);
    }

    protected OrderEvents(int width) {
        columns = new long[width][0];
    }

    /** A file's number among the firm's, and a line of it, as one number for {@link Reports#origin}. */
    public static long origin(int file, long line) {
        return (long) file << LINE_BITS | line;
    }

    public static int file(long origin) {
        return (int) (origin >> LINE_BITS);
    }

    public static long line(long origin) {
        return origin & ((1L << LINE_BITS) - 1);
    }

    /** See {@link #origin}. */
    public final long[] origins() {
        return columns[0];
    }

    /** See {@link org.kvant.market.MoscowTime}. */
    public final long[] times() {
        return columns[1];
    }

    /** Indexes into {@link Reports#accounts()}. */
    public final long[] accounts() {
        return columns[2];
    }

    /** Unsigned: 19 digits do not fit a signed long. */
    public final long[] orders() {
        return columns[3];
    }

    /** See {@link EventKind}. */
    public final long[] kinds() {
        return columns[4];
    }

    /** See {@link org.kvant.market.FixedPrice}. Read only on an add. */
    public final long[] prices() {
        return columns[5];
    }

    /** The amount placed, or the amount taken off. In a sink they are contracts or shares, never lots. */
    public final long[] quantities() {
        return columns[6];
    }

    /** Makes room for so many events in all, which may replace the columns. */
    public final void reserve(int count) {
        if (count > columns[0].length) {
            grow(Integer.highestOneBit(2 * count - 1));
        }
    }

    public final void append(OrderEvents source, int from, int to) {
        reserve(size + to - from);
        for (int column = 0; column < columns.length; column++) {
            System.arraycopy(source.columns[column], from, columns[column], size, to - from);
        }
        size += to - from;
    }

    /** Appends the events at the first {@code count} places of {@code picks}. */
    public final void append(OrderEvents source, int[] picks, int count) {
        reserve(size + count);
        for (int column = 0; column < columns.length; column++) {
            gather(source.columns[column], picks, count, columns[column], size);
        }
        size += count;
    }

    /** Keeps only the events at the first {@code count} places of {@code picks}, which must rise. */
    public final void keep(int[] picks, int count) {
        size = 0;
        append(this, picks, count);
    }

    public final void dropFirst(int count) {
        int end = size;
        size = 0;
        append(this, count, end);
    }

    private void grow(int capacity) {
        for (int column = 0; column < columns.length; column++) {
            columns[column] = Arrays.copyOf(columns[column], capacity);
        }
    }

    private static void gather(long[] source, int[] picks, int count, long[] target, int start) {
        for (int at = 0; at < count; at++) {
            target[start + at] = source[picks[at]];
        }
    }
}
