package org.kvant.report.scan;

/** Where the cells of a few dozen consecutive lines lie. It stops at a line with a quote or an unusual width. */
final class Grid {
    /** Few enough that a loop over the rows is compiled once, as a method, and not first in the middle of a call. */
    static final int MOST_ROWS = 48;

    private static final long QUOTES = '"' * Words.ONES;

    private static final long CONTROLS = ('\r' + 1) * Words.ONES;

    /** Multiplying by this gathers the highest bit of each byte into the top byte. */
    private static final long GATHER = 0x0002_0408_1020_4081L;

    byte[] bytes = new byte[0];

    private final long separators;
    private final int stride;
    private final int lineBytes;

    /** For each row, the byte before each cell, and the line's end. */
    private final int[] marks;

    Grid(char separator, int width, int lineBytes) {
        separators = separator * Words.ONES;
        stride = width + 1;
        this.lineBytes = lineBytes;
        marks = new int[MOST_ROWS * stride];
    }

    /** Returns the number of rows found. A line end must stand at {@code to}. */
    int split(byte[] text, int from, int to) {
        bytes = text;
        int rows = 0;
        for (int at = from; at < to && rows < MOST_ROWS && splitLine(at, rows * stride); rows++) {
            at = after(rows);
        }
        return rows;
    }

    int from(int row, int cell) {
        return marks[row * stride + cell] + 1;
    }

    int to(int row, int cell) {
        return marks[row * stride + cell + 1];
    }

    /** The start of the next line. */
    int after(int row) {
        int end = marks[row * stride + stride - 1];
        return end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
    }

    /** Gathers the separators of 64 bytes into one mask, since a branch per byte or per word is mostly mispredicted. */
    private boolean splitLine(int from, int firstMark) {
        int next = firstMark;
        int lastMark = firstMark + stride - 1;
        marks[next++] = from - 1;
        for (int base = from; ; base += Long.SIZE) {
            long found = 0;
            long stops = 0;
            int offset = 0;
            for (; stops == 0 && offset < Long.SIZE; offset += 8) {
                long word = Words.at(bytes, base + offset);
                long hits = Words.below(word ^ separators, 1);
                found |= (hits * GATHER) >>> 56 << offset;
                // A borrow can mark bytes after the first stop, but only the first is used. A separating tab is masked.
                stops = (((word | hits >>> 1) - CONTROLS) | ((word ^ QUOTES) - Words.ONES)) & ~word & Words.HIGH_BITS;
            }
            int length = offset - 8 + (Long.numberOfTrailingZeros(stops) >> 3);
            found &= stops == 0 ? -1 : (1L << length) - 1;
            if (next + Long.bitCount(found) > lastMark) {
                return false;
            }
            for (; found != 0; found &= found - 1) {
                marks[next++] = base + Long.numberOfTrailingZeros(found);
            }
            if (stops != 0) {
                int end = base + length;
                marks[next] = end;
                return next == lastMark && (bytes[end] == '\n' || bytes[end] == '\r') && end - from <= lineBytes;
            }
        }
    }
}
