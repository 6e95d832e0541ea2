package org.kvant.reference;

import java.io.IOException;
import java.util.function.Consumer;
import org.kvant.input.Cells;
import org.kvant.input.Headings;
import org.kvant.input.Table;
import org.kvant.input.TextFile;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The daily history and anonymous trades in an ISS reply of any form. Its other blocks are passed over. */
public final class IssMarketData implements IssRows {
    /** The columns of the rows that are given. */
    public static final Headings COLUMNS = IssColumns.ALL;

    private final Consumer<Cells> rows;
    private boolean wanted;

    private IssMarketData(Consumer<Cells> rows) {
        this.rows = rows;
    }

    /** JSON or XML. */
    public static void read(TextFile file, Consumer<Cells> rows) throws IOException {
        if (file.isJson()) {
            IssJson.read(file, new IssMarketData(rows));
        } else {
            IssXml.read(file, new IssMarketData(rows));
        }
    }

    public static void read(Table table, Consumer<Cells> rows) {
        IssCsv.read(table, new IssMarketData(rows));
    }

    @Override
    public void begin(IssBlock next) {
        wanted = next == IssBlock.HISTORY || next == IssBlock.TRADES;
    }

    @Override
    public void row(Cells cells) {
        if (wanted) {
            rows.accept(cells);
        }
    }

    /** A trade passed over would put a firm's report of it in doubt. */
    @Override
    public void shiftedRow(Cells cells) {
        if (wanted) {
            throw new Refusal(cells.place(), Message.of("trust.shifted-row"));
        }
    }

    @Override
    public void listedFuture(Cells cells) {
        // It holds no volume.
    }

    @Override
    public void finish() {
        // Each row has been given as it came.
    }
}
