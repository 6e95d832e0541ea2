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
    private final PlainCells cells;
    private final PlainRow plain;
    private final MappedRows general;
    private long line;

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
        suitsPlainRows = PlainRow.suits(table);
        cells = new PlainCells(separator, body.usualWidth(), body.table().notation());
        plain = new PlainRow(table, cells);
        general = new MappedRows(table);
    }

    Parsed parse(Chunk chunk, long linesBefore, Batch batch) {
        // A line end after the text stops the search for one.
        chunk.bytes[chunk.length] = '\n';
        Lines lines = new Lines(body.table().file(), chunk.bytes, chunk.length, lineBytes);
        Csv csv = new Csv(lines, separator);
        line = linesBefore;
        plain.release();
        int at = readPlainRows(chunk, 0, batch);
        while (at < chunk.length) {
            lines.moveTo(at, line);
            try {
                readOtherRow(chunk, at, csv, batch);
            } catch (Csv.OpenQuote open) {
                if (chunk.last) {
                    throw open;
                }
                break;
            }
            line = lines.number();
            at = readPlainRows(chunk, lines.offset(), batch);
        }
        return new Parsed(batch, line - linesBefore, Math.min(at, chunk.length));
    }

    /** Returns the start of the first row that is not plain. */
    private int readPlainRows(Chunk chunk, int from, Batch batch) {
        byte[] bytes = chunk.bytes;
        int at = from;
        while (at < chunk.length && suitsPlainRows) {
            int end = cells.split(bytes, at);
            if (end < 0 && (bytes[at] == '\n' || bytes[at] == '\r')) {
                end = at;
            } else if (end < 0 || end - at > lineBytes || !plain.read(line + 1, batch)) {
                break;
            }
            line++;
            at = end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
        }
        return at;
    }

    private void readOtherRow(Chunk chunk, int at, Csv csv, Batch batch) {
        Line text = csv.next();
        Optional<Cells> row = text == null ? Optional.empty() : body.cells(text, batch.remarks());
        if (row.isPresent() && general.read(row.get(), batch) && suitsPlainRows && cells.split(chunk.bytes, at) >= 0) {
            plain.learn(general);
        }
    }
}
