package org.kvant.reference;

import org.kvant.input.Cells;

/** Takes the rows of an ISS reply of any form, in the order of {@link IssColumns#ALL}. */
interface IssRows {
    void begin(IssBlock next);

    void row(Cells cells);

    /** It has more cells than there are headings. */
    void shiftedRow(Cells cells);

    /** From the exchange's list of futures. */
    void listedFuture(Cells cells);

    void finish();
}
