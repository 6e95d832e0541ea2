package org.kvant.report;

import java.util.List;
import java.util.Optional;
import org.kvant.report.forts.FortsOrders;
import org.kvant.report.forts.FortsTrades;
import org.kvant.report.input.Body;
import org.kvant.report.input.Headings;
import org.kvant.report.input.Table;
import org.kvant.report.mapped.Guess;
import org.kvant.report.mapped.KnownLayout;
import org.kvant.report.mapped.MappedTable;
import org.kvant.report.mapped.Previews;
import org.kvant.report.plain.PlainReports;
import org.kvant.report.quik.QuikTables;
import org.kvant.report.reference.ReferenceTable;
import org.kvant.report.tape.Format;
import org.kvant.report.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Finds the reader for a table: the firm's own mappings first, then the layouts that need none. */
final class ReportTables {
    private static final int FEWEST_COLUMNS = 4;

    private final TapeWriter tape;
    private final List<ColumnMapping> mappings;

    ReportTables(TapeWriter tape, List<ColumnMapping> mappings) {
        this.tape = tape;
        this.mappings = mappings;
    }

    /** Returns the work of reading the table. */
    Runnable recognise(Table table) {
        for (Headings headings : table.possibleHeadings()) {
            Optional<KnownLayout> layout = saved(headings).or(() -> builtIn(table, headings));
            if (layout.isPresent()) {
                return mapped(new Body(table, headings), layout.get());
            }
            if (FortsTrades.fits(headings)) {
                return () -> FortsTrades.read(new Body(table, headings), tape);
            }
            if (ReferenceTable.of(headings).isPresent()) {
                throw new Refusal(Place.of(table.file()), Message.of("report.reference-is-no-report"));
            }
        }
        Body body = new Body(table, table.likeliestHeadings());
        Optional<KnownLayout> headless = saved(body.headings()).or(() -> QuikTables.savedToFile(body));
        if (headless.isPresent()) {
            return mapped(body, headless.get());
        }
        if (body.headings().names().size() < FEWEST_COLUMNS) {
            throw new Refusal(Place.of(table.file()), Message.of("report.not-a-report"));
        }
        TablePreview preview = Previews.of(body, Guess.mapping(body));
        Message reason = PlainReports.lackingColumn(body.headings())
                .map(column -> Message.of("report.missing-column", column))
                .or(() -> preview.validate().stream().findFirst())
                .map(lacking -> Message.of("report.unknown-table-lacking", lacking))
                .orElse(Message.of("report.unknown-table"));
        throw new UnknownTable(body.headings().place(), reason, preview);
    }

    /** A firm's own table may resemble a known one, so what it lacks of that can still be mapped. */
    private static Optional<KnownLayout> builtIn(Table table, Headings headings) {
        try {
            return PlainReports.layout(headings)
                    .or(() -> FortsOrders.layout(headings))
                    .or(() -> QuikTables.layout(headings));
        } catch (Headings.Mismatch mismatch) {
            Body body = new Body(table, headings);
            throw new UnknownTable(headings.place(), mismatch.reason(), Previews.of(body, Guess.mapping(body)));
        }
    }

    private Runnable mapped(Body body, KnownLayout layout) {
        return () -> new MappedTable(body, layout.mapping(), mappings).read(layout.format(), tape);
    }

    private Optional<KnownLayout> saved(Headings headings) {
        for (int at = mappings.size() - 1; at >= 0; at--) {
            if (mappings.get(at).fits(headings)) {
                return Optional.of(new KnownLayout(Format.MAPPED, mappings.get(at)));
            }
        }
        return Optional.empty();
    }
}
