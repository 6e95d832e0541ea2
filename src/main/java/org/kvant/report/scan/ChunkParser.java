package org.kvant.report.scan;

import java.util.Optional;
import org.kvant.report.input.Body;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Csv;
import org.kvant.report.input.Line;
import org.kvant.report.input.Lines;
import org.kvant.report.mapped.MappedRows;
import org.kvant.report.mapped.MappedTable;
import org.kvant.report.tape.Batch;

/** Parses chunks on one thread: plain rows by itself, and the others through the general reader. */
final class ChunkParser {
    private final Body body;
    private final char separator;
    private final int lineBytes;
    private final boolean suitsPlainRows;
    private final Grid grid;
    private final PlainRows plain;
    private final MappedRows general;

    /**
     * What came of a chunk.
     *
     * @param end where parsing stopped: short of the chunk's length if a quoted cell goes on in the next chunk
     */
    record Parsed(Batch batch, long lines, int end) {}

    ChunkParser(MappedTable table, Csv csv) {
        body = table.body();
        separator = csv.separator();
        lineBytes = csv.lines().mostBytes();
        suitsPlainRows = PlainRows.suits(table);
        grid = new Grid(separator, body.usualWidth(), lineBytes);
        plain = new PlainRows(table, grid);
        general = new MappedRows(table);
    }

    Parsed parse(Chunk chunk, long linesBefore, Batch batch) {
        chunk.bytes[chunk.length] = '\n';
        Lines lines = new Lines(body.table().file(), chunk.bytes, chunk.length, lineBytes);
        Csv csv = new Csv(lines, separator);
        lines.moveTo(0, linesBefore);
        try {
            while (lines.offset() < chunk.length) {
                int start = lines.offset();
                long line = lines.number();
                int rows = suitsPlainRows ? grid.split(chunk.bytes, start, chunk.length) : 0;
                if (rows > 0) {
                    readGrid(rows, csv, batch);
                } else if (!readOtherRow(chunk, csv, batch)) {
                    return new Parsed(batch, line - linesBefore, start);
                }
            }
            return new Parsed(batch, lines.number() - linesBefore, chunk.length);
        } finally {
            plain.release();
        }
    }

    private void readGrid(int rows, Csv csv, Batch batch) {
        long line = csv.lines().number();
        plain.decode(0, rows);
        int row = plain.add(0, rows, line, batch);
        boolean decodedAgain = false;
        while (row < rows) {
            csv.lines().moveTo(grid.from(row, 0), line + row);
            if (readGenerally(csv, batch)) {
                plain.learn(row, general);
            }
            // What was learnt, such as a new hour, mostly serves all the rows below. If not, they go one by one.
            row++;
            plain.decode(row, decodedAgain ? Math.min(row + 1, rows) : rows);
            int failed = plain.add(row, rows, line, batch);
            decodedAgain = failed == row;
            row = failed;
        }
        csv.lines().moveTo(grid.after(rows - 1), line + rows);
    }

    /** Returns false if the row goes on in the next chunk. */
    private boolean readOtherRow(Chunk chunk, Csv csv, Batch batch) {
        try {
            readGenerally(csv, batch);
            return true;
        } catch (Csv.OpenQuote open) {
            if (chunk.last) {
                throw open;
            }
            return false;
        }
    }

    private boolean readGenerally(Csv csv, Batch batch) {
        Line text = csv.next();
        Optional<Cells> row = text == null ? Optional.empty() : body.cells(text, batch.remarks());
        return row.isPresent() && general.read(row.get(), batch);
    }
}
