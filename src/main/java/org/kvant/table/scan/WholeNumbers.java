package org.kvant.table.scan;

import org.kvant.input.ByteWords;

/** Bare digits, unsigned. */
final class WholeNumbers extends Values {
    WholeNumbers(CellBounds grid, int cell, long[] values) {
        super(grid, cell, values);
    }

    @Override
    void decode(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            values[row] = number(grid.from(row, cell), grid.to(row, cell));
        }
    }

    private long number(int from, int to) {
        return from == to ? EMPTY : ByteWords.number(grid.bytes, from, to);
    }
}
