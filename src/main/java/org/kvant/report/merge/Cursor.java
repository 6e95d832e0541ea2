package org.kvant.report.merge;

import org.kvant.report.tape.Row;

/** Rows in order, one at a time. */
abstract class Cursor {
    final Row row = new Row();

    /** Rows of one unit never repeat each other: two equal rows in one file are two. */
    final int unit;

    /** The number of the file that the row came from. */
    int file;

    Cursor(int unit) {
        this.unit = unit;
        file = unit;
    }

    abstract boolean advance();
}
