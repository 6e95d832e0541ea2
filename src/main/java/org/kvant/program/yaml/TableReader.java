package org.kvant.program.yaml;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Hours;
import org.kvant.program.Presence;
import org.kvant.program.Quantum;
import org.kvant.program.Row;
import org.kvant.text.Message;

/** Unfolds the tables into one row per quantum and expiry, and refuses rows that contradict each other. */
final class TableReader {
    private final Fields root;
    private final InstrumentReader instruments;
    private final Faults faults;
    private final Map<String, List<Quantum>> schedules;
    private final Map<String, List<Row>> byInstrument = new HashMap<>();

    TableReader(Fields root, InstrumentReader instruments, Faults faults) {
        this.faults = faults;
        this.root = root;
        this.instruments = instruments;
        schedules = ScheduleReader.schedules(root.get("schedules"));
    }

    List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Fields programDefaults = root.optional("defaults", TableReader::rowFields);
        for (Value listed : root.get("tables").items()) {
            faults.check(() -> addRows(Fields.of(listed, Grammar.TABLE), programDefaults, rows));
        }
        return List.copyOf(rows);
    }

    private void addRows(Fields table, @Nullable Fields programDefaults, List<Row> rows) {
        List<Quantum> quanta = schedules.get(table.get("schedule").text());
        if (quanta == null) {
            throw table.get("schedule").expected("program.one-of", String.join(", ", schedules.keySet()));
        }
        String clause = table.get("clause").text();
        Fields tableDefaults = table.optional("defaults", TableReader::rowFields);
        for (Value line : table.get("rows").items()) {
            faults.check(() -> {
                Fields own = rowFields(line);
                Fields fields = own.over(tableDefaults).over(programDefaults);
                instruments.named(fields.get("instrument")).ifPresent(instrument -> {
                    RowReader reader = new RowReader(fields, clause, instrument);
                    reader.checkKeys(own);
                    rows.addAll(unfold(reader, quanta));
                });
            });
        }
    }

    private static Fields rowFields(Value mapping) {
        return Fields.of(mapping, Grammar.ROW);
    }

    private List<Row> unfold(RowReader reader, List<Quantum> quanta) {
        List<Row> earlier = byInstrument.computeIfAbsent(reader.instrument().code(), code -> new ArrayList<>());
        List<Row> rows = new ArrayList<>();
        for (Quantum quantum : quanta) {
            for (int expiry : reader.expiries()) {
                Row row = reader.row(quantum, expiry);
                Optional<Message> clash = earlier.stream()
                        .map(other -> clash(row, other))
                        .filter(Objects::nonNull)
                        .findFirst();
                if (clash.isPresent()) {
                    throw reader.fields().refusal(clash.get());
                }
                earlier.add(row);
                rows.add(row);
            }
        }
        return rows;
    }

    private static @Nullable Message clash(Row row, Row other) {
        String code = row.instrument().code();
        int number = row.quantum().number();
        if (number != other.quantum().number()) {
            return overlap(row.quantum(), other.quantum())
                    ? Message.of(
                            "program.quanta-overlap",
                            code,
                            number,
                            other.quantum().number())
                    : null;
        }
        if (!row.quantum().equals(other.quantum())) {
            return Message.of("program.quantum-differs", code, number);
        }
        if (row.expiry() != other.expiry()) {
            return null;
        }
        if (Objects.equals(row.strike(), other.strike())) {
            return Message.of("program.row-twice", code, number, row.expiry());
        }
        Presence asOther = new Presence(
                other.presence().min(),
                row.presence().ladderMin(),
                row.presence().scoreFrom(),
                row.presence().full(),
                row.presence().volumeScore());
        boolean oneLadder = row.window().equals(other.window()) && asOther.equals(other.presence());
        return oneLadder ? null : Message.of("program.ladder-differs", code, row.expiry());
    }

    /** A fee belongs to the one quantum that holds its time. */
    private static boolean overlap(Quantum one, Quantum other) {
        Stream<LocalDate> special =
                Stream.concat(one.specialHours().keySet().stream(), other.specialHours().keySet().stream());
        return one.session() == other.session()
                && (overlap(one.usualHours(), other.usualHours())
                        || special.anyMatch(date -> overlap(one.hoursOn(date), other.hoursOn(date))));
    }

    private static boolean overlap(Hours one, Hours other) {
        return one.start().isBefore(other.end()) && other.start().isBefore(one.end());
    }
}
