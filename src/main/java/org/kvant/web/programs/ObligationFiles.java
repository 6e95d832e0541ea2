package org.kvant.web.programs;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.CsvExport;
import org.kvant.export.ExportTable;
import org.kvant.service.programs.DaySheets;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** A date's obligations as files. The columns are the same in all, and do not depend on the reader's language. */
final class ObligationFiles {
    private static final List<Column> COLUMNS = List.of(
            text("participant", ObligationRow::participant),
            text("program", ObligationRow::program),
            new Column("date", row -> Cell.date(row.date())),
            text("instrument", ObligationRow::instrument),
            number("quantum", ObligationRow::quantum),
            number("expiry", ObligationRow::expiry),
            text("contract", ObligationRow::contract),
            text("short_code", ObligationRow::shortCode),
            text("start", ObligationRow::start),
            text("end", ObligationRow::end),
            number("spread_limit", ObligationRow::spreadLimit),
            text("limit_unit", ObligationRow::limitUnit),
            text("limit_changes_at", ObligationRow::limitChangesAt),
            number("later_spread_limit", ObligationRow::laterSpreadLimit),
            number("tick", ObligationRow::tick),
            number("min_size", ObligationRow::minSize),
            number("required_seconds", ObligationRow::requiredSeconds),
            number("sufficient_volume", ObligationRow::sufficientVolume),
            text("unknown", ObligationRow::unknown),
            text("size_unit", ObligationRow::sizeUnit));

    private record Column(String name, Function<ObligationRow, Cell> cell) {}

    /** @param session {@code trading} or {@code weekend}; null on a date without one */
    record Day(LocalDate date, @Nullable String session, List<ObligationRow> obligations) {}

    private ObligationFiles() {}

    static Day json(DaySheets.Sheet sheet) {
        return new Day(
                sheet.date(),
                sheet.session() == null ? null : sheet.session().name().toLowerCase(Locale.ROOT),
                sheet.lines().stream().map(ObligationRow::of).toList());
    }

    static ExportTable table(DaySheets.Sheet sheet) {
        ExportTable.Builder<ObligationRow> table =
                ExportTable.of(Message.of("duties.title"), json(sheet).obligations());
        COLUMNS.forEach(column -> table.column(Message.of("terms.plain", column.name()), column.cell()));
        return table.build();
    }

    /** For a program to read: commas, a decimal point and no byte-order mark. */
    static String csv(DaySheets.Sheet sheet) {
        return new String(CsvExport.write(table(sheet), Language.EN), StandardCharsets.UTF_8)
                .replaceFirst("^\ufeff", "");
    }

    private static Column text(String name, Function<ObligationRow, @Nullable String> value) {
        return new Column(name, row -> Cell.text(value.apply(row)));
    }

    private static Column number(String name, Function<ObligationRow, @Nullable Number> value) {
        return new Column(name, row -> Cell.number(value.apply(row)));
    }
}
