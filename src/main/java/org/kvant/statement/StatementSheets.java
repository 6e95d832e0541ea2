package org.kvant.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** A statement as the sheets of a workbook: the cover, then one flat table for each annex. */
final class StatementSheets {
    private final StatementSummary summary;
    private final Detail detail;

    /** A row that belongs to one participant's instrument. */
    private record Of<T>(Detail.Part part, Detail.Item item, T it) {}

    private record Used(Detail.Part part, Detail.Version version) {}

    private StatementSheets(Statement statement) {
        summary = statement.summary();
        detail = statement.detail();
    }

    static List<ExportTable> of(Statement statement) {
        StatementSheets sheets = new StatementSheets(statement);
        ExportTable front = SummarySheet.of(statement.summary());
        return Stream.concat(
                        Stream.of(front),
                        Stream.of(
                                        sheets.lines(),
                                        sheets.services(),
                                        sheets.misses(),
                                        sheets.places(),
                                        sheets.days(),
                                        sheets.versions(),
                                        sheets.files(),
                                        sheets.grounds(),
                                        sheets.doubts())
                                .filter(table -> !table.rows().isEmpty()))
                .map(sheets::marked)
                .toList();
    }

    private ExportTable marked(ExportTable table) {
        return summary.draft()
                ? new ExportTable(Message.of("statement.sheet-draft", table.title()), table.headings(), table.rows())
                : table;
    }

    private ExportTable lines() {
        return byInstrument(Message.of("statement.sheet-lines"), Detail.Item::lines)
                .column(
                        Message.of("statement.component"),
                        row -> Cell.text(row.it().label()))
                .column(
                        Message.of("statement.amount"),
                        row -> Cell.money(row.it().amount()))
                .column(Message.of("statement.basis"), row -> Cell.text(row.it().basis()))
                .build();
    }

    private ExportTable services() {
        return byInstrument(Message.of("statement.services"), item -> List.of(item))
                .column(
                        Message.of("statement.name"),
                        row -> Cell.text(row.item().name()))
                .column(
                        Message.of("statement.services"),
                        row -> Cell.text(row.item().verdict()))
                .column(
                        Message.of("statement.obligations"),
                        row -> Cell.number(row.item().days().size()))
                .column(
                        Message.of("statement.missed"),
                        row -> Cell.number(row.item().missed()))
                .column(
                        Message.of("statement.amount"),
                        row -> Cell.money(row.item().total()))
                .column(
                        Message.of("statement.reason"),
                        row -> Cell.text(row.item().reasons().stream()
                                .reduce((one, other) ->
                                        new Bilingual(one.ru() + "; " + other.ru(), one.en() + "; " + other.en()))
                                .orElse(null)))
                .build();
    }

    private ExportTable misses() {
        return byInstrument(Message.of("statement.misses"), Detail.Item::counters)
                .column(
                        Message.of("statement.quantum"),
                        row -> Cell.number(row.it().quantum()))
                .column(Message.of("statement.expiry"), row -> whole(row.it().expiry()))
                .column(
                        Message.of("statement.missed"),
                        row -> Cell.number(row.it().missed().size()))
                .column(
                        Message.of("statement.allowed"),
                        row -> Cell.number(row.it().allowed()))
                .column(
                        Message.of("statement.dates"),
                        row -> Cell.text(row.it().missed().stream()
                                .map(LocalDate::toString)
                                .collect(Collectors.joining(" "))))
                .build();
    }

    private ExportTable places() {
        return byInstrument(Message.of("statement.places"), Detail.Item::places)
                .column(
                        Message.of("statement.league"),
                        row -> Cell.text(row.it().league()))
                .column(Message.of("statement.place"), row -> whole(row.it().place()))
                .column(
                        Message.of("statement.placed"),
                        row -> Cell.number(row.it().placed()))
                .column(
                        Message.of("statement.rating"),
                        row -> Cell.number(row.it().rating()))
                .column(
                        Message.of("statement.prize"),
                        row -> Cell.money(row.it().prize()))
                .build();
    }

    private ExportTable days() {
        return byInstrument(Message.of("statement.sheet-days"), Detail.Item::days)
                .column(Message.of("statement.date"), row -> Cell.date(row.it().date()))
                .column(
                        Message.of("statement.quantum"),
                        row -> Cell.number(row.it().quantum()))
                .column(
                        Message.of("statement.expiry"),
                        row -> Cell.number(row.it().expiry()))
                .column(
                        Message.of("statement.contract"),
                        row -> Cell.text(row.it().contract()))
                .column(
                        Message.of("statement.result"),
                        row -> Cell.text(row.it().result().label()))
                .column(
                        Message.of("statement.required"),
                        row -> Cell.percent(row.it().requiredShare()))
                .column(Message.of("statement.presence"), measured(found -> Cell.percent(found.share())))
                .column(
                        Message.of("statement.required-seconds"),
                        row -> Cell.number(row.it().requiredSeconds()))
                .column(Message.of("statement.presence-seconds"), measured(found -> Cell.number(found.seconds())))
                .column(Message.of("statement.score"), measured(found -> Cell.number(found.score())))
                .column(Message.of("statement.active-fees"), measured(found -> Cell.money(found.activeFees())))
                .column(Message.of("statement.passive-fees"), measured(found -> Cell.money(found.passiveFees())))
                .build();
    }

    private ExportTable versions() {
        List<Used> used = detail.participants().stream()
                .flatMap(part -> part.versions().stream().map(version -> new Used(part, version)))
                .toList();
        return ExportTable.of(Message.of("statement.versions"), used)
                .column(
                        Message.of("statement.participant"),
                        row -> Cell.text(row.part().participant()))
                .column(
                        Message.of("statement.program"),
                        row -> Cell.text(row.part().program()))
                .column(
                        Message.of("statement.version"),
                        row -> Cell.number(row.version().number()))
                .column(
                        Message.of("statement.in-force-from"),
                        row -> Cell.date(row.version().effectiveFrom()))
                .column(
                        Message.of("statement.sha256"),
                        row -> Cell.text(row.version().sha256()))
                .build();
    }

    private ExportTable files() {
        return ExportTable.of(Message.of("statement.files"), detail.files())
                .column(Message.of("statement.file"), file -> Cell.text(file.label()))
                .column(Message.of("statement.uploaded"), file -> Cell.moment(file.uploadedAt()))
                .column(Message.of("statement.first-date"), file -> Cell.date(file.first()))
                .column(Message.of("statement.last-date"), file -> Cell.date(file.last()))
                .column(Message.of("statement.sha256"), file -> Cell.text(file.sha256()))
                .build();
    }

    private ExportTable grounds() {
        return ExportTable.of(
                        Message.of("trust.whose-word"),
                        detail.grounds() == null
                                ? List.<Detail.Share>of()
                                : detail.grounds().shares())
                .column(Message.of("trust.rests-on"), share -> Cell.text(share.word()))
                .column(Message.of("statement.amount"), share -> Cell.money(share.amount()))
                .build();
    }

    private ExportTable doubts() {
        return ExportTable.of(
                        Message.of("trust.doubts"),
                        detail.grounds() == null
                                ? List.<Detail.Doubted>of()
                                : detail.grounds().doubts())
                .column(Message.of("trust.doubt"), doubt -> Cell.text(doubt.what()))
                .column(Message.of("trust.worth-to-firm"), doubt -> Cell.money(doubt.worth()))
                .column(Message.of("trust.decision"), doubt -> Cell.text(doubt.verdict()))
                .column(Message.of("statement.reason"), doubt -> Cell.text(doubt.reason()))
                .column(Message.of("statement.date"), doubt -> Cell.moment(doubt.decidedAt()))
                .build();
    }

    private <T> ExportTable.Builder<Of<T>> byInstrument(Message title, Function<Detail.Item, List<T>> rowsOf) {
        List<Of<T>> rows = new ArrayList<>();
        for (Detail.Part part : detail.participants()) {
            for (Detail.Item item : part.instruments()) {
                rowsOf.apply(item).forEach(it -> rows.add(new Of<>(part, item, it)));
            }
        }
        return ExportTable.of(title, rows)
                .column(
                        Message.of("statement.participant"),
                        row -> Cell.text(row.part().participant()))
                .column(
                        Message.of("statement.instrument"),
                        row -> Cell.text(row.item().code()));
    }

    private static Function<Of<Detail.Day>, Cell> measured(Function<Detail.Measured, Cell> cell) {
        return row -> Optional.ofNullable(row.it().measured()).map(cell).orElse(Cell.MISSING);
    }

    private static Cell whole(@Nullable Integer number) {
        return number == null ? Cell.MISSING : Cell.number(number.longValue());
    }
}
