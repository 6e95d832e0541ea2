package org.kvant.table.scan;

import java.util.Arrays;

/** Codes and words, as whatever number the general reader gave them when they were first seen. */
final class KnownValues extends Values {
    private final Memo memo = new Memo();

    KnownValues(CellBounds grid, int cell, long[] values) {
        super(grid, cell, values);
        Arrays.fill(values, NOT_PLAIN);
    }

    @Override
    void decode(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            values[row] = memo.get(grid.bytes, grid.from(row, cell), grid.to(row, cell));
        }
    }

    /** A column that the table lacks has the same value in every row. */
    void learn(int row, long value) {
        if (cell < 0) {
            Arrays.fill(values, value);
        } else {
            memo.put(grid.bytes, grid.from(row, cell), grid.to(row, cell), value);
        }
    }
}
