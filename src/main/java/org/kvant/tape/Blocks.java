package org.kvant.tape;

import static org.kvant.tape.ColumnCodec.WORD;

import java.util.Arrays;

/**
 * A buffer of encoded rows. A block is a head and then each column. The head is a word: the block's length in 16 bits,
 * its rows less one in 8, and in the rest a number to add to its lines.
 */
final class Blocks {
    /** Few enough that a merge can hold a block of each of a thousand files. */
    static final int MOST_ROWS = 256;

    static final int HEAD_BYTES = Long.BYTES;

    private static final int ROWS_SHIFT = 16;
    private static final int LINES_SHIFT = 24;

    byte[] bytes = new byte[0];
    int length;

    void write(TapeRows rows, int from, int to) {
        for (int first = from; first < to; first += MOST_ROWS) {
            int count = Math.min(MOST_ROWS, to - first);
            reserve(HEAD_BYTES + rows.columns.length * ColumnCodec.mostBytes(count));
            int end = length + HEAD_BYTES;
            for (long[] column : rows.columns) {
                end = ColumnCodec.write(column, first, first + count, bytes, end);
            }
            WORD.set(bytes, length, (count - 1L) << ROWS_SHIFT | (end - length));
            length = end;
        }
    }

    /** Appends the rows of the block at the offset. */
    void read(int start, TapeRows rows) {
        long head = (long) WORD.get(bytes, start);
        int from = rows.size;
        rows.size += (int) (head >> ROWS_SHIFT & 0xFF) + 1;
        rows.reserve(rows.size);
        int at = start + HEAD_BYTES;
        for (long[] column : rows.columns) {
            long offset = column == rows.origins() ? head >>> LINES_SHIFT : 0;
            at = ColumnCodec.read(bytes, at, column, from, rows.size, offset);
        }
    }

    int lengthAt(int start) {
        return (int) (long) WORD.get(bytes, start) & 0xFFFF;
    }

    /** Appends blocks whose lines were counted from {@code linesBefore}. */
    void append(Blocks source, int from, int to, long linesBefore) {
        reserve(to - from);
        System.arraycopy(source.bytes, from, bytes, length, to - from);
        for (int end = length + to - from; length < end; length += lengthAt(length)) {
            WORD.set(bytes, length, (long) WORD.get(bytes, length) + (linesBefore << LINES_SHIFT));
        }
    }

    /** With a word to spare, which the codec may touch. */
    void reserve(int more) {
        int needed = length + more + Long.BYTES;
        if (needed > bytes.length) {
            bytes = Arrays.copyOf(bytes, Math.max(needed, bytes.length * 2));
        }
    }
}
