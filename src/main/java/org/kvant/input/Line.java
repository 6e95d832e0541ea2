package org.kvant.input;

import java.util.List;

/** One row of a table, with its cells trimmed. */
public final class Line {
    final String[] cells;

    private final long number;
    private final boolean ended;

    Line(long number, String[] cells, boolean ended) {
        this.number = number;
        this.cells = cells;
        this.ended = ended;
    }

    public long number() {
        return number;
    }

    public List<String> cells() {
        return List.of(cells);
    }

    /** False for the last line of a file that has no line end. */
    boolean ended() {
        return ended;
    }

    int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
