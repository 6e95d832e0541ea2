package org.kvant.report.merge;

import org.kvant.report.tape.Row;

/** A row that is kept, with the number of its file. */
public record FiledRow(int file, Row row) {
    static FiledRow copyOf(int file, Row row) {
        Row copy = new Row();
        copy.copyFrom(row);
        return new FiledRow(file, copy);
    }
}
