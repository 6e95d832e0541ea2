package org.kvant.table;

import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.tape.FeeKnown;
import org.kvant.tape.TapeRow;

/** A trade's fee columns. The total may hold other charges, so it is used only without the parts. */
public record Fees(Column exchange, Column clearing, Column total) {
    public void read(Cells cells, TapeRow row) {
        if (cells.has(exchange) && cells.has(clearing)) {
            row.fee = cells.fixed(exchange) + cells.fixed(clearing);
            row.feeKnown = FeeKnown.BOTH_PARTS;
        } else if (cells.has(total)) {
            row.fee = cells.fixed(total);
            row.feeKnown = FeeKnown.TOTAL;
        } else if (cells.has(exchange)) {
            row.fee = cells.fixed(exchange);
            row.feeKnown = FeeKnown.EXCHANGE_PART;
        } else {
            row.fee = cells.has(clearing) ? cells.fixed(clearing) : 0;
            row.feeKnown = FeeKnown.NONE;
        }
    }
}
