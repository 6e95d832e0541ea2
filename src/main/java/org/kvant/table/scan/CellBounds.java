package org.kvant.table.scan;

/** Where the cells of consecutive lines lie. It stops at a line with a quote, an unusual width or another line end. */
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

    /** The marks of a row: one more than its cells if lines end in two bytes. */
    private int stride;

    CellBounds(char separator, int width, int lineBytes) {
        marks = new Marks(separator);
        this.separator = separator;
        this.width = width;
        this.lineBytes = lineBytes;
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
        if (base + width >= marks.count) {
            return 0;
        }
        stride = strideEndingAt(marks.offsets[base + width]);
        int whole = Math.min(most, (marks.count - 1 - base) / stride);
        int rows = 0;
        while (rows < whole && isPlain(rows)) {
            rows++;
        }
        return rows;
    }

    int from(int row, int cell) {
        return marks.offsets[base + row * stride + cell] + 1;
    }

    int to(int row, int cell) {
        return marks.offsets[base + row * stride + cell + 1];
    }

    private boolean isPlain(int row) {
        int others = 0;
        for (int cell = 0; cell < width - 1; cell++) {
            others |= bytes[to(row, cell)] ^ separator;
        }
        int end = to(row, width - 1);
        return others == 0
                && (bytes[end] == '\n' || bytes[end] == '\r')
                && strideEndingAt(end) == stride
                && end - from(row, 0) <= lineBytes;
    }

    private int strideEndingAt(int end) {
        return bytes[end] == '\r' && bytes[end + 1] == '\n' && end + 1 < length ? width + 1 : width;
    }
}
