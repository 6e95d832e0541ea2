package org.kvant.table.scan;

/**
 * Where the cells of consecutive lines lie. It stops at a line whose marks are not those of the first: one with other
 * cells quoted, an unusual width or another line end.
 */
final class CellBounds {
    static final int MOST_ROWS = 8_192;

    byte[] bytes = new byte[0];

    private final Marks marks;
    private final char separator;
    private final int width;
    private final int lineBytes;
    private int length;

    /** The mark that ends the line before the first row. */
    private int base;

    /** The marks of a row, with both bytes of a line end that has two. */
    private int stride;

    // Of the first row, counted from the base: the marks before and after each cell, and the one that ends the line.
    private final int[] starts;
    private final int[] ends;
    private int lineEnd;

    /** The byte at each mark after the base. */
    private byte[] expected = new byte[0];

    /** The marks that follow the one before with nothing between: an opening quote, and what follows a closing one. */
    private final int[] adjacent;

    private int adjacentCount;

    CellBounds(char separator, int width, int lineBytes) {
        marks = new Marks(separator);
        this.separator = separator;
        this.width = width;
        this.lineBytes = lineBytes;
        starts = new int[width];
        ends = new int[width];
        adjacent = new int[2 * width];
    }

    void open(Chunk chunk) {
        bytes = chunk.bytes;
        length = chunk.length;
        marks.find(bytes, length);
        base = 0;
    }

    /** Returns the number of rows found. A line must start at {@code from}, which never goes back within a chunk. */
    int split(int from, int most) {
        while (marks.offsets[base] < from - 1) {
            base++;
        }
        if (!takeShape()) {
            return 0;
        }
        int whole = Math.min(most, (marks.count - 1 - base) / stride);
        int rows = 0;
        while (rows < whole && hasShape(base + rows * stride)) {
            rows++;
        }
        return rows;
    }

    int lineStart(int row) {
        return marks.offsets[base + row * stride] + 1;
    }

    int from(int row, int cell) {
        return marks.offsets[base + row * stride + starts[cell]] + 1;
    }

    int to(int row, int cell) {
        return marks.offsets[base + row * stride + ends[cell]];
    }

    /** False if the first row is not whole cells, each bare or in one pair of quotes. */
    private boolean takeShape() {
        adjacentCount = 0;
        int mark = 0;
        for (int cell = 0; cell < width; cell++) {
            boolean quoted = markAt(mark + 1) == '"';
            if (quoted) {
                adjacent[adjacentCount++] = ++mark;
            }
            starts[cell] = mark++;
            while (quoted && markAt(mark) == separator) {
                mark++;
            }
            ends[cell] = mark;
            if (quoted) {
                if (markAt(mark) != '"') {
                    return false;
                }
                adjacent[adjacentCount++] = ++mark;
            }
            if (cell < width - 1 ? markAt(mark) != separator : markAt(mark) != '\n' && markAt(mark) != '\r') {
                return false;
            }
        }
        lineEnd = mark;
        stride = strideEndingAt(marks.offsets[base + mark]);
        expected = expected.length < mark ? new byte[mark] : expected;
        for (int at = 0; at < mark; at++) {
            expected[at] = (byte) markAt(at + 1);
        }
        return true;
    }

    private int markAt(int mark) {
        return base + mark < marks.count ? bytes[marks.offsets[base + mark]] : -1;
    }

    private boolean hasShape(int first) {
        int[] offsets = marks.offsets;
        int others = 0;
        for (int at = 0; at < lineEnd; at++) {
            others |= bytes[offsets[first + at + 1]] ^ expected[at];
        }
        for (int at = 0; at < adjacentCount; at++) {
            others |= offsets[first + adjacent[at]] - offsets[first + adjacent[at] - 1] - 1;
        }
        int end = offsets[first + lineEnd];
        return others == 0 && strideEndingAt(end) == stride && end - offsets[first] - 1 <= lineBytes;
    }

    private int strideEndingAt(int end) {
        return bytes[end] == '\r' && bytes[end + 1] == '\n' && end + 1 < length ? lineEnd + 1 : lineEnd;
    }
}
