package org.kvant.table.scan;

import java.util.Optional;
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.CsvLines;
import org.kvant.input.Line;
import org.kvant.input.Lines;
import org.kvant.table.MappedRows;
import org.kvant.table.MappedTable;
import org.kvant.tape.Batch;
import org.kvant.tape.EncodedBatch;

/** Parses chunks on one thread: plain rows by itself, and the others through the general reader. */
final class ChunkParser {
    private final Body body;
    private final char separator;
    private final int lineBytes;
    private final boolean suitsPlainRows;
    private final CellBounds grid;
    private final PlainRows plain;
    private final MappedRows general;
    private final Batch batch;

    /** Rows after one that is not plain are decoded in vain, so this starts again from one, and doubles. */
    private int rowsAtOnce = 1;

    /**
     * What came of a chunk.
     *
     * @param end where parsing stopped: short of the chunk's length if a quoted cell goes on in the next chunk
     */
    record Parsed(EncodedBatch batch, long lines, int end) {}

    ChunkParser(MappedTable table, CsvLines csv, Batch batch) {
        this.batch = batch;
        body = table.body();
        separator = csv.separator();
        lineBytes = csv.lines().mostBytes();
        suitsPlainRows = PlainRows.suits(table);
        grid = new CellBounds(separator, body.usualWidth(), lineBytes);
        plain = new PlainRows(table, grid);
        general = new MappedRows(table);
    }

    Parsed parse(Chunk chunk, long linesBefore) {
        batch.clear();
        if (suitsPlainRows) {
            grid.open(chunk);
        }
        Lines lines = new Lines(body.table().file(), chunk.bytes, chunk.length, lineBytes);
        CsvLines csv = new CsvLines(lines, separator);
        lines.moveTo(0, linesBefore);
        while (lines.offset() < chunk.length) {
            int start = lines.offset();
            long line = lines.number();
            int rows = suitsPlainRows ? grid.split(start, rowsAtOnce) : 0;
            if (rows > 0) {
                readGrid(rows, csv);
            } else if (!readOtherRow(chunk, csv)) {
                return new Parsed(batch.encode(), line - linesBefore, start);
            }
        }
        return new Parsed(batch.encode(), lines.number() - linesBefore, chunk.length);
    }

    /** Reads the grid up to and including its first row that is not plain. */
    private void readGrid(int rows, CsvLines csv) {
        long line = csv.lines().number();
        int added = plain.add(rows, line, batch);
        if (added == rows) {
            rowsAtOnce = Math.min(CellBounds.MOST_ROWS, 2 * rowsAtOnce);
            csv.lines().moveTo(grid.lineStart(rows), line + rows);
        } else {
            rowsAtOnce = 1;
            csv.lines().moveTo(grid.lineStart(added), line + added);
            if (readGenerally(csv)) {
                plain.learn(added, general, batch);
            }
        }
    }

    /** Returns false if the row goes on in the next chunk. */
    private boolean readOtherRow(Chunk chunk, CsvLines csv) {
        try {
            readGenerally(csv);
            return true;
        } catch (CsvLines.OpenQuote open) {
            if (chunk.last) {
                throw open;
            }
            return false;
        }
    }

    private boolean readGenerally(CsvLines csv) {
        Line text = csv.next();
        Optional<Cells> row = text == null ? Optional.empty() : body.cells(text, batch.remarks());
        return row.isPresent() && general.read(row.get(), batch);
    }
}
