package org.kvant.reference;

import java.util.List;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.StackedTables;
import org.kvant.input.Table;
import org.kvant.text.Place;

/** An ISS reply in CSV, or a sheet made of one: each block under its name, or one block with no name. */
final class IssCsv implements StackedTables.Visitor {
    private final Table table;
    private final IssRows reply;
    private List<Column> columns = List.of();
    private List<String> headingNames = List.of();

    private IssCsv(Table table, IssRows reply) {
        this.table = table;
        this.reply = reply;
    }

    static void read(Table table, IssRows reply) {
        StackedTables.read(table, IssCsv::areHeadings, new IssCsv(table, reply));
    }

    static boolean areHeadings(Headings headings) {
        return headings.find("SECID", "TRADEDATE", "TRADE_SESSION_DATE", "PAGESIZE", "data_version")
                .isPresent();
    }

    @Override
    public void table(String name, Headings headings) {
        if (!name.isEmpty() || !headings.names().equals(headingNames)) {
            reply.begin(IssBlock.of(name, headings));
        }
        headingNames = headings.names();
        // Refuses a column that stands twice.
        IssColumns.ALL.names().forEach(headings::optional);
        columns = IssColumns.named(headingNames);
    }

    @Override
    public void row(Place place, List<String> values, boolean shifted) {
        Cells cells = IssColumns.row(place, columns, values, table.notation());
        if (shifted) {
            reply.shiftedRow(cells);
        } else {
            reply.row(cells);
        }
    }

    @Override
    public void end() {
        reply.finish();
    }
}
