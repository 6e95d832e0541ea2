package org.kvant.web.programs;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.program.diff.Change;
import org.kvant.program.diff.RowTerm;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.PublishedPrograms;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** The tables of the program pages, as files. */
final class ProgramExports {
    private ProgramExports() {}

    static ExportTable programs(List<PublishedPrograms.Entry> entries) {
        return ExportTable.of(Message.of("programs.title"), entries)
                .text("terms.program", entry -> entry.program().name())
                .text("drafts.id", entry -> entry.program().id())
                .number(
                        "programs.instruments",
                        entry -> entry.program().instruments().size())
                .number("programs.version", entry -> entry.current().number())
                .date("drafts.from", entry -> entry.current().effectiveFrom())
                .number("programs.participants", entry -> entry.participants().size())
                .build();
    }

    static ExportTable drafts(List<Drafts.Opened> drafts) {
        return ExportTable.of(Message.of("drafts.title"), drafts)
                .number("drafts.draft", opened -> opened.draft().id())
                .text("terms.program", opened -> opened.name())
                .column(
                        "drafts.last-saved",
                        opened -> Cell.moment(opened.draft().savedAt()))
                .text("drafts.saved-by", opened -> opened.draft().savedBy())
                .build();
    }

    /** Unfolded: a line for each instrument, quantum, expiry and strike. */
    static ExportTable rows(Program program) {
        ExportTable.Builder<Row> table = ExportTable.of(Message.of("programs.tab-tables"), program.rows())
                .text("duties.instrument", row -> row.instrument().code())
                .number("duties.quantum", row -> row.quantum().number())
                .number("terms.heading-expiry", row -> row.expiry());
        if (program.rows().stream().anyMatch(row -> row.strike() != null)) {
            table.column(
                    "terms.strike",
                    row -> row.strike() == null ? Cell.MISSING : Cell.text(RowTerm.strike(row.strike())));
        }
        for (RowTerm term : RowTerm.values()) {
            if (program.rows().stream().anyMatch(row -> term.of(row) != null)) {
                table.column(term.label(), row -> cell(term.of(row)));
            }
        }
        return table.build();
    }

    static ExportTable changes(List<Change> changes) {
        return ExportTable.of(Message.of("programs.tab-changes"), changes)
                .text("programs.subject", change -> change.subject())
                .text("programs.term", change -> change.term())
                .column("programs.before", change -> cell(change.before()))
                .column("programs.after", change -> cell(change.after()))
                .build();
    }

    private static Cell cell(@Nullable Argument value) {
        if (value instanceof Argument.Figure figure) {
            return Cell.number(figure.number());
        }
        return value instanceof Argument.Percent percent ? Cell.percent(percent.share()) : Cell.text(value);
    }
}
