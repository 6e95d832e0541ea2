package org.kvant.report.scan;

/**
 * One column of a grid as longs. Each kind has a loop of its own: small loops are compiled within milliseconds, where
 * one method for a whole row kept the compiler busy for half a second.
 */
abstract class Values {
    /** A cell that needs the general reader. */
    static final long NOT_PLAIN = -1;

    static final long EMPTY = -2;

    final long[] values = new long[Grid.MOST_ROWS];
    final Grid grid;
    final int cell;

    Values(Grid grid, int cell) {
        this.grid = grid;
        this.cell = cell;
    }

    abstract void decode(int fromRow, int toRow);
}
