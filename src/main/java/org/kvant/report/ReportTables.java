package org.kvant.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.kvant.input.Body;
import org.kvant.input.Headings;
import org.kvant.input.OtherKind;
import org.kvant.input.Remark;
import org.kvant.input.Table;
import org.kvant.input.Tail;
import org.kvant.reference.ReferenceTable;
import org.kvant.report.forts.FortsTrades;
import org.kvant.table.ColumnMapping;
import org.kvant.table.Field;
import org.kvant.table.Guess;
import org.kvant.table.KnownLayout;
import org.kvant.table.Previews;
import org.kvant.table.UnknownTable;
import org.kvant.table.scan.TableScan;
import org.kvant.tape.Format;
import org.kvant.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Finds the reader for a table: the firm's own mappings first, then the layouts that need none. */
record ReportTables(TapeWriter tape, List<ColumnMapping> mappings) {

    /** Returns the work of reading the table. */
    Supplier<Tail> recognise(Table table) {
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
            return ReportFormats.layoutOf(body);
        } catch (Headings.Mismatch mismatch) {
            throw new UnknownTable(headings.place(), mismatch.reason(), Previews.of(body, Guess.mapping(body)));
        }
    }

    private Supplier<Tail> mapped(Body body, KnownLayout layout) {
        ColumnMapping mapping = layout.mapping();
        if (layout.traits().contains(KnownLayout.Trait.ALSO_PUBLIC)
                && mapping.account() == null
                && !mapping.columns().containsKey(Field.ACCOUNT)) {
            throw TableDiagnosis.ofPublicOrderLog(body, mapping);
        }
        return () -> new TableScan(body, layout, mappings, tape);
    }

    private Tail leaveOutSpreads(Body body) {
        tape.beginFile(body.table().file(), new Format("spreads"), false, false);
        body.forEach(tape.remarks(), cells -> tape.remarks().add(Remark.SPREAD, cells.place()));
        return Tail.IGNORED;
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
