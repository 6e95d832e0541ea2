package org.kvant.report.reference;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kvant.report.ReadOptions;
import org.kvant.report.input.Body;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Csv;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Table;
import org.kvant.report.input.TextFile;
import org.kvant.report.input.Unpacker;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Reads any reference file, telling its kind from its content. */
final class ReferenceReader implements Unpacker.Visitor {
    final Findings findings = new Findings();
    final Set<ReferenceTable> tablesSeen = EnumSet.noneOf(ReferenceTable.class);

    private final @Nullable LocalDate pricesDate;

    ReferenceReader(@Nullable LocalDate pricesDate) {
        this.pricesDate = pricesDate;
    }

    void add(String name, InputStream bytes, ReadOptions options) {
        try {
            Unpacker.unpack(name, bytes, options, this, findings.remarks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void text(TextFile file) throws IOException {
        if (file.isJson()) {
            IssReply reply = new IssReply(file.name(), findings, pricesDate);
            IssJson.read(file, reply);
            reply.finish();
        } else if (file.isXml()) {
            IssXml.read(file, new IssReply(file.name(), findings, pricesDate));
        } else {
            sheet(Csv.table(file)).run();
        }
    }

    @Override
    public Runnable sheet(Table table) {
        for (Headings headings : table.possibleHeadings()) {
            Optional<ReferenceTable> kind = ReferenceTable.of(headings);
            if (kind.isPresent()) {
                tablesSeen.add(kind.get());
                return () -> new Body(table, headings).forEach(findings.remarks, rows(kind.get(), headings));
            }
        }
        throw new Refusal(table.likeliestHeadings().place(), Message.of("report.not-reference"));
    }

    private Consumer<Cells> rows(ReferenceTable kind, Headings headings) {
        return switch (kind) {
            case CALENDAR -> WorkspaceTables.calendar(headings, findings);
            case CONTRACTS -> WorkspaceTables.contracts(headings, findings);
            case PRICES -> WorkspaceTables.prices(headings, findings);
            case PARTICIPANTS -> WorkspaceTables.participants(headings, findings);
            case F07, O07 -> new ClearingResults(headings, kind == ReferenceTable.O07, findings);
        };
    }
}
