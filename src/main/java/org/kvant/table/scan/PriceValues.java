package org.kvant.table.scan;

import org.kvant.input.ByteWords;
import org.kvant.input.Notation;
import org.kvant.market.FixedPrice;

/** Digits with a decimal point or comma, as fixed prices. */
final class PriceValues extends Values {
    private final Notation notation;

    PriceValues(CellBounds grid, int cell, long[] values, Notation notation) {
        super(grid, cell, values);
        this.notation = notation;
    }

    @Override
    void decode(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            values[row] = price(grid.bytes, grid.from(row, cell), grid.to(row, cell));
        }
    }

    private long price(byte[] bytes, int from, int to) {
        int wholeDigits = ByteWords.leadingDigits(bytes, from);
        if (wholeDigits == 0) {
            return from == to ? EMPTY : NOT_PLAIN;
        }
        long whole = ByteWords.digits(bytes, from, wholeDigits) * FixedPrice.ONE;
        int decimals = to - from - wholeDigits - 1;
        if (decimals < 0) {
            return whole;
        }
        char mark = (char) bytes[from + wholeDigits];
        if ((mark != '.' && mark != ',') || decimals == 0 || decimals > FixedPrice.DECIMALS) {
            return NOT_PLAIN;
        }
        long fraction = ByteWords.digits(bytes, from + wholeDigits + 1, decimals);
        if (fraction < 0 || (decimals == 3 && wholeDigits <= 3 && !notation.startsDecimals(mark))) {
            return NOT_PLAIN;
        }
        return whole + fraction * ByteWords.powerOfTen(FixedPrice.DECIMALS - decimals);
    }
}
