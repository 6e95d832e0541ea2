package org.kvant.table.scan;

import java.util.List;
import java.util.Optional;
import org.kvant.input.Body;
import org.kvant.input.Correction;
import org.kvant.input.CsvLines;
import org.kvant.input.Line;
import org.kvant.input.Lines;
import org.kvant.input.Remark;
import org.kvant.input.Table;
import org.kvant.input.Tail;
import org.kvant.table.ColumnMapping;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.MappedRows;
import org.kvant.table.MappedTable;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Place;

/** Writes a table to a tape: the bulk of an order log through the scanner, and all else row by row. */
public final class TableScan implements Tail {
    private final Body body;
    private final TapeWriter tape;
    private final MappedTable mapped;
    private final MappedRows rows;
    private final boolean scanned;
    private final long lastLine;

    /** Reads all the rows that the table has. */
    public TableScan(Body body, KnownLayout layout, List<ColumnMapping> firmMappings, TapeWriter tape) {
        this.body = body;
        this.tape = tape;
        mapped = new MappedTable(body, layout, firmMappings);
        Table table = body.table();
        tape.beginFile(
                table.file(),
                layout.format(),
                layout.mapping().lots(),
                layout.traits().contains(KnownLayout.Trait.DATED_BY_SESSION));
        if (layout.traits().contains(KnownLayout.Trait.SESSIONS_IN_WORDS)) {
            tape.remarks().tell(Remark.SESSION_NOT_A_NUMBER, body.headings().place());
        }
        if (layout.traits().contains(KnownLayout.Trait.SESSIONS_CORRECTED)) {
            tape.remarks().corrected(Correction.ORDER_LIFE, body.headings().place());
        }
        rows = new MappedRows(mapped);
        scanned = layout.mapping().layout() == Layout.ORDER_LOG;
        Optional<CsvLines> rest = table.rest();
        if (scanned && rest.isPresent()) {
            body.forEachInSample(tape.remarks(), cells -> rows.read(cells, tape.batch()));
            lastLine = ParallelScan.read(mapped, rest.get(), tape);

        } else {
            body.forEachSoFar(tape.remarks(), cells -> rows.read(cells, tape.batch()));
            lastLine = table.lastLine();
        }
    }

    @Override
    public void read(Lines more) {
        CsvLines csv = body.table().continuedIn(more);
        if (scanned) {
            ParallelScan.read(mapped, csv, tape);
        } else {
            for (Line line = csv.next(); line != null; line = csv.next()) {
                body.cells(line, tape.remarks()).ifPresent(cells -> rows.read(cells, tape.batch()));
            }
        }
    }

    @Override
    public void end() {
        body.checkDates();
        Table table = body.table();
        // A sheet that is full is refused by its workbook.
        if (lastLine == Table.OLD_SPREADSHEET_ROWS || (lastLine == Table.SPREADSHEET_ROWS && !table.isSheet())) {
            tape.remarks().tell(Remark.SPREADSHEET_LENGTH, Place.of(table.file(), lastLine));
        }
    }
}
