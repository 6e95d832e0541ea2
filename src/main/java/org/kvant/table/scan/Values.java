package org.kvant.table.scan;

import org.kvant.input.ByteWords;

/**
 * One column of a grid as longs. Each kind has a short loop of its own, which the JIT compiles early.
 */
abstract class Values {
    /** A cell that needs the general reader. */
    static final long NOT_PLAIN = ByteWords.NO_NUMBER;

    static final long EMPTY = -2;

    final long[] values;
    final CellBounds grid;
    final int cell;

    Values(CellBounds grid, int cell, long[] values) {
        this.values = values;
        this.grid = grid;
        this.cell = cell;
    }

    abstract void decode(int fromRow, int toRow);
}
