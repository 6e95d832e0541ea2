package org.kvant.report.check;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.CsvLines;
import org.kvant.input.Headings;
import org.kvant.input.ReadOptions;
import org.kvant.input.Remarks;
import org.kvant.input.StackedTables;
import org.kvant.input.Table;
import org.kvant.input.TextFile;
import org.kvant.input.Unpacker;
import org.kvant.market.Contracts;
import org.kvant.reference.IssMarketData;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Reads any file of checks, telling its kind from its content. */
public final class CheckReader implements Unpacker.Visitor {
    private static final Pattern ISS_HEADING = Pattern.compile("\\bSECID\\b", Pattern.CASE_INSENSITIVE);

    private final Contracts contracts;
    private final CheckSink sink;
    private final PresenceRows presence;
    private final Remarks remarks = new Remarks();

    private CheckReader(Contracts contracts, CheckSink sink) {
        this.contracts = contracts;
        this.sink = sink;
        presence = new PresenceRows(contracts, sink);
    }

    /** Does not close the stream. */
    public static void read(String name, InputStream bytes, ReadOptions options, Contracts contracts, CheckSink sink)
            throws IOException {
        CheckReader reader = new CheckReader(contracts, sink);
        Unpacker.unpack(name, bytes, options, reader, reader.remarks);
        reader.presence.finish();
    }

    @Override
    public void text(TextFile file) throws IOException {
        if (file.isJson() || file.isXml()) {
            MarketRows market = new MarketRows(IssMarketData.COLUMNS, contracts, sink);
            IssMarketData.read(file, market::read);
            market.finish();
        } else {
            sheet(ISS_HEADING.matcher(file.start()).find() ? StackedTables.lineByLine(file) : CsvLines.table(file))
                    .run();
        }
    }

    @Override
    public Runnable sheet(Table table) {
        for (Headings headings : table.possibleHeadings()) {
            Optional<Consumer<Cells>> rows = presence.reader(headings);
            if (rows.isPresent()) {
                return () -> new Body(table, headings).forEach(remarks, rows.get());
            }
            if (headings.hasAll("SECID")) {
                return () -> {
                    MarketRows market = new MarketRows(IssMarketData.COLUMNS, contracts, sink);
                    IssMarketData.read(table, market::read);
                    market.finish();
                };
            }
            if (MarketRows.fit(headings)) {
                return () -> {
                    MarketRows market = new MarketRows(headings, contracts, sink);
                    new Body(table, headings).forEach(remarks, market::read);
                    market.finish();
                };
            }
        }
        throw new Refusal(table.likeliestHeadings().place(), Message.of("trust.not-a-check"));
    }
}
