package org.kvant.report;

import java.util.List;
import java.util.Optional;
import org.kvant.report.forts.FortsOrders;
import org.kvant.report.forts.FortsTrades;
import org.kvant.report.input.Body;
import org.kvant.report.input.Headings;
import org.kvant.report.input.OtherKind;
import org.kvant.report.input.Remark;
import org.kvant.report.input.Table;
import org.kvant.report.mapped.Guess;
import org.kvant.report.mapped.KnownLayout;
import org.kvant.report.mapped.MappedTable;
import org.kvant.report.mapped.Previews;
import org.kvant.report.plain.PlainReports;
import org.kvant.report.quik.QuikSaved;
import org.kvant.report.quik.QuikTables;
import org.kvant.report.reference.ReferenceTable;
import org.kvant.report.tape.Format;
import org.kvant.report.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Finds the reader for a table: the firm's own mappings first, then the layouts that need none. */
final class ReportTables {
    private final TapeWriter tape;
    private final List<ColumnMapping> mappings;

    ReportTables(TapeWriter tape, List<ColumnMapping> mappings) {
        this.tape = tape;
        this.mappings = mappings;
    }

    /** Returns the work of reading the table. */
    Runnable recognise(Table table) {
        for (Headings headings : table.possibleHeadings()) {
            Body body = new Body(table, headings);
            Optional<KnownLayout> layout = saved(body);
            if (layout.isEmpty() && FortsTrades.isOfSpreads(headings)) {
                return () -> leaveOutSpreads(body);
            }
            layout = layout.or(() -> builtIn(body));
            if (layout.isPresent()) {
                return mapped(body, layout.get());
            }
            if (ReferenceTable.of(headings).isPresent()) {
                throw new OtherKind(Place.of(table.file()), Message.of("report.reference-is-no-report"));
            }
        }
        Body body = new Body(table, table.likeliestHeadings());
        return mapped(body, saved(body).or(() -> builtIn(body)).orElseThrow(() -> TableDiagnosis.of(body)));
    }

    /** A firm's own table may resemble a known one, so what it lacks of that can still be mapped. */
    private static Optional<KnownLayout> builtIn(Body body) {
        Headings headings = body.headings();
        try {
            return PlainReports.layout(body)
                    .or(() -> FortsOrders.layout(headings))
                    .or(() -> FortsTrades.layout(headings))
                    .or(() -> QuikTables.layout(headings))
                    .or(() -> QuikSaved.layout(body));
        } catch (Headings.Mismatch mismatch) {
            throw new UnknownTable(headings.place(), mismatch.reason(), Previews.of(body, Guess.mapping(body)));
        }
    }

    private Runnable mapped(Body body, KnownLayout layout) {
        ColumnMapping mapping = layout.mapping();
        if (layout.format() == Format.FORTS_ORDERS
                && mapping.account() == null
                && !mapping.columns().containsKey(Field.ACCOUNT)) {
            throw TableDiagnosis.ofPublicOrderLog(body, mapping);
        }
        return () -> new MappedTable(body, layout, mappings).read(tape);
    }

    private void leaveOutSpreads(Body body) {
        tape.beginFile(body.table().file(), Format.SPREADS, false, false);
        body.forEach(tape.remarks(), cells -> tape.remarks().add(Remark.SPREAD, cells.place()));
    }

    private Optional<KnownLayout> saved(Body body) {
        for (int at = mappings.size() - 1; at >= 0; at--) {
            if (mappings.get(at).fits(body.headings())) {
                return Optional.of(completed(mappings.get(at), body));
            }
        }
        return Optional.empty();
    }

    private static KnownLayout completed(ColumnMapping firms, Body body) {
        try {
            return builtIn(body).map(known -> known.under(firms)).orElse(KnownLayout.of(firms));
        } catch (Refusal lacking) {
            // This is what the firm has mapped it for.
            return KnownLayout.of(firms);
        }
    }
}
