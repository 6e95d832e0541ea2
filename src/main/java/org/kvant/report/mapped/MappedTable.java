package org.kvant.report.mapped;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.report.ColumnMapping;
import org.kvant.report.Field;
import org.kvant.report.Layout;
import org.kvant.report.UnknownTable;
import org.kvant.report.Word;
import org.kvant.report.input.Body;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Column;
import org.kvant.report.input.Csv;
import org.kvant.report.scan.ParallelScan;
import org.kvant.report.tape.Format;
import org.kvant.report.tape.TapeWriter;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** A mapping applied to one table: it gives the value of a field in a row, or says what the mapping lacks. */
public final class MappedTable {

    private final Body body;
    private final ColumnMapping mapping;
    private final List<ColumnMapping> firmMappings;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final ZoneId zone;
    private volatile @Nullable LocalDate givenDate;

    public MappedTable(Body body, ColumnMapping mapping, List<ColumnMapping> firmMappings) {
        this.body = body;
        this.mapping = mapping;
        this.firmMappings = firmMappings;
        List<Message> problems = mapping.validate();
        if (!problems.isEmpty()) {
            throw new UnknownTable(body.headings().place(), problems.get(0), Previews.of(body, mapping));
        }
        for (Field field : Field.values()) {
            String heading = mapping.columns().get(field);
            columns.put(
                    field,
                    heading == null
                            ? new Column("", Column.ABSENT)
                            : body.headings().find(heading));
        }
        zone = mapping.timeZone();
    }

    public void read(Format format, TapeWriter tape) {
        tape.beginFile(body.table().file(), format, mapping.lots());
        MappedRows rows = new MappedRows(this);
        Optional<Csv> rest = body.table().rest();
        if (mapping.layout() == Layout.ORDER_LOG && rest.isPresent()) {
            body.forEachInSample(tape.remarks(), cells -> rows.read(cells, tape.batch()));
            ParallelScan.read(this, rest.get(), tape);
            body.checkDates();
        } else {
            body.forEach(tape.remarks(), cells -> rows.read(cells, tape.batch()));
        }
    }

    public Body body() {
        return body;
    }

    public Column column(Field field) {
        return Objects.requireNonNull(columns.get(field));
    }

    Layout layout() {
        return mapping.layout();
    }

    String account(Cells cells) {
        Column column = column(Field.ACCOUNT);
        return mapping.account() == null || cells.has(column) ? cells.code(column) : mapping.account();
    }

    String contract(Cells cells) {
        Column column = column(Field.CONTRACT);
        if (mapping.contract() != null && !cells.has(column)) {
            return mapping.contract();
        }
        String text = cells.code(column);
        return mapping.contractCode(text)
                .orElseThrow(() -> unknown(cells, column, Message.of("report.unnamed-contract", text)));
    }

    Word word(Cells cells, Field field) {
        Column column = column(field);
        String text = cells.code(column);
        Optional<Word> word = mapping.meaning(field, text);
        if (word.isEmpty()) {
            String usual = field.words().stream()
                    .filter(known -> known != Word.IGNORE)
                    .map(known -> known.name().toLowerCase(Locale.ROOT))
                    .collect(Collectors.joining(", "));
            throw unknown(cells, column, Message.of("report.unknown-word", text, usual));
        }
        return word.get();
    }

    long time(Cells cells) {
        long nanos = cells.moment(column(Field.TIME), () -> date(cells), zone);
        return cells.withMicroseconds(nanos, column(Field.MICROSECONDS));
    }

    long cancelTime(Cells cells, long entryNanos) {
        Column date = column(Field.CANCEL_DATE);
        LocalDate entryDate = MoscowTime.dateTime(entryNanos)
                .atOffset(MoscowTime.ZONE)
                .atZoneSameInstant(zone)
                .toLocalDate();
        long nanos =
                cells.moment(column(Field.CANCEL_TIME), () -> cells.has(date) ? cells.date(date) : entryDate, zone);
        return cells.withMicroseconds(nanos, column(Field.CANCEL_MICROSECONDS));
    }

    private LocalDate date(Cells cells) {
        if (column(Field.DATE).isPresent()) {
            return cells.date(column(Field.DATE));
        }
        LocalDate date = givenDate;
        if (date == null) {
            String fingerprint = Previews.fingerprint(body);
            for (ColumnMapping other : firmMappings) {
                date = MappingCheck.dateFor(other, fingerprint, body.table().file())
                        .orElse(date);
            }
            if (date == null) {
                throw unknown(cells, column(Field.TIME), Message.of("report.no-date"));
            }
            givenDate = date;
        }
        return date;
    }

    private UnknownTable unknown(Cells cells, Column column, Message reason) {
        Place place = new Place(cells.place().file(), cells.place().line(), column.name());
        return new UnknownTable(place, reason, Previews.of(body, mapping, Map.of(column.name(), cells.text(column))));
    }
}
