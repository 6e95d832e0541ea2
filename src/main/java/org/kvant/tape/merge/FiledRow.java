package org.kvant.tape.merge;

import org.kvant.tape.TapeRow;

/** A row that is kept, with the number of its file. */
public record FiledRow(int file, TapeRow row) {
    static FiledRow copyOf(int file, TapeRow row) {
        TapeRow copy = new TapeRow();
        copy.copyFrom(row);
        return new FiledRow(file, copy);
    }
}
