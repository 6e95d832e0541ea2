package org.kvant.reference;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.CsvLines;
import org.kvant.input.Headings;
import org.kvant.input.OtherKind;
import org.kvant.input.ReadOptions;
import org.kvant.input.StackedTables;
import org.kvant.input.Table;
import org.kvant.input.TextFile;
import org.kvant.input.Unpacker;
import org.kvant.text.Message;

/** Reads any reference file, telling its kind from its content. */
final class ReferenceReader implements Unpacker.Visitor {
    private static final Pattern OWN_HEADING = cell("contract|participant|session");
    private static final Pattern ISS_HEADING = cell("secid|securities|history|marketdata|dataversion|off_days");

    final Findings findings;
    final Set<ReferenceTable> tablesSeen = EnumSet.noneOf(ReferenceTable.class);

    private final @Nullable LocalDate pricesDate;

    ReferenceReader(@Nullable LocalDate pricesDate, int mostPrices, Predicate<String> neededOptions) {
        this.pricesDate = pricesDate;
        findings = new Findings(pricesDate, mostPrices, neededOptions);
    }

    void add(String name, InputStream bytes, ReadOptions options) {
        Uncheck.run(() -> Unpacker.unpack(name, bytes, options, this, findings.remarks));
    }

    @Override
    public void text(TextFile file) throws IOException {
        if (file.isJson()) {
            IssJson.read(file, reply(file.name()));
        } else if (file.isXml()) {
            IssXml.read(file, reply(file.name()));
        } else if (OWN_HEADING.matcher(file.start()).find()) {
            sheet(CsvLines.table(file)).run();
        } else if (ISS_HEADING.matcher(file.start()).find()) {
            IssCsv.read(StackedTables.lineByLine(file), reply(file.name()));
        } else {
            // A dictionary or a log is of another kind, however its quotes stand.
            sheet(StackedTables.lineByLine(file)).run();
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
        if (table.possibleHeadings().stream().anyMatch(IssCsv::areHeadings)) {
            return () -> IssCsv.read(table, reply(table.file()));
        }
        throw new OtherKind(table.likeliestHeadings().place(), Message.of("report.not-reference"));
    }

    private IssReply reply(String file) {
        return new IssReply(file, findings, pricesDate);
    }

    /** One of the words as a whole cell, whatever its quotes, brackets and spaces. */
    private static Pattern cell(String words) {
        return Pattern.compile(
                "(?im)(?:^|[;,\\t|])[^\\w;,\\t|\\r\\n]{0,8}(?:" + words + ")[^\\w;,\\t|\\r\\n]{0,8}(?:$|[;,\\t|])");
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
