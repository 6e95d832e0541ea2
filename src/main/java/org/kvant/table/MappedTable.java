package org.kvant.table;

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
import org.kvant.input.Body;
import org.kvant.input.Cells;
import org.kvant.input.Column;
import org.kvant.input.Correction;
import org.kvant.input.Garbling;
import org.kvant.market.MoscowTime;
import org.kvant.tape.Batch;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** A mapping applied to one table: it gives the value of a field in a row, or says what the mapping lacks. */
public final class MappedTable {

    private final Body body;
    private final KnownLayout known;
    private final ColumnMapping mapping;
    private final List<ColumnMapping> firmMappings;
    private final Map<Field, Column> columns = new EnumMap<>(Field.class);
    private final ZoneId zone;
    private volatile @Nullable LocalDate givenDate;

    public MappedTable(Body body, KnownLayout known, List<ColumnMapping> firmMappings) {
        this.body = body;
        this.known = known;
        mapping = known.mapping();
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

    public Body body() {
        return body;
    }

    public Column column(Field field) {
        return Objects.requireNonNull(columns.get(field));
    }

    Layout layout() {
        return mapping.layout();
    }

    boolean is(KnownLayout.Trait trait) {
        return known.traits().contains(trait);
    }

    /** Notes a row that counts otherwise for its kind or state, if it is the terminal's. */
    void noteKind(Cells cells, Batch batch) {
        if (is(KnownLayout.Trait.KINDS_CORRECTED)) {
            batch.remarks().corrected(Correction.QUIK_STATES, cells.place());
        }
    }

    boolean boardCounts(Cells cells) {
        String board = cells.text(column(Field.BOARD));
        return is(KnownLayout.Trait.NAMED_BOARDS) ? Boards.countsByName(board) : Boards.counts(board);
    }

    long countOr(Cells cells, Field field, long otherwise) {
        return cells.has(column(field)) ? cells.count(column(field)) : otherwise;
    }

    long bits(Cells cells, Field field) {
        return cells.has(column(field)) ? StatusBits.read(cells, column(field)) : 0;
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
                .or(() -> firmMappings.stream()
                        .filter(other -> other.columns().isEmpty())
                        .flatMap(other -> other.contractCode(text).stream())
                        .findFirst())
                .orElseThrow(() -> unknown(cells, column, Message.of("report.unnamed-contract", text)));
    }

    Word word(Cells cells, Field field) {
        Column column = column(field);
        String text = cells.code(column);
        Optional<Word> word = mapping.meaning(field, text);
        if (word.isEmpty()) {
            Garbling.of(text).ifPresent(reason -> {
                throw cells.refusal(column, reason);
            });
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
        long nanos = cells.moment(
                column(Field.CANCEL_TIME), () -> cells.has(date) ? cells.date(date) : dateOf(entryNanos), zone);
        return cells.withMicroseconds(nanos, column(Field.CANCEL_MICROSECONDS));
    }

    long activationTime(Cells cells, long entryNanos) {
        Column time = column(Field.ACTIVATION_TIME);
        return cells.has(time) ? Math.max(entryNanos, cells.moment(time, () -> dateOf(entryNanos), zone)) : entryNanos;
    }

    /** In the file's own zone. */
    private LocalDate dateOf(long nanos) {
        return MoscowTime.dateTime(nanos)
                .atOffset(MoscowTime.ZONE)
                .atZoneSameInstant(zone)
                .toLocalDate();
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

    private Refusal unknown(Cells cells, Column column, Message reason) {
        if (cells.isShort()
                && body.sample().stream()
                        .anyMatch(line ->
                                line.cells().size() >= body.headings().names().size())) {
            return cells.refusal(column, reason);
        }
        Place place = new Place(cells.place().file(), cells.place().line(), column.name());
        return new UnknownTable(place, reason, Previews.of(body, mapping, Map.of(column.name(), cells.text(column))));
    }
}
