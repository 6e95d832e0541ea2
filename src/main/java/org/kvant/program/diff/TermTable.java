package org.kvant.program.diff;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Instrument;
import org.kvant.program.Program;
import org.kvant.program.Quantum;
import org.kvant.program.Row;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * Rows folded for reading: quanta and expiries with the same terms share a line.
 *
 * @param common what all lines have alike, said once
 */
public record TermTable(Message title, List<Term> common, List<RowTerm> columns, List<Line> lines) {
    private static final List<RowTerm> ALWAYS_COLUMNS =
            List.of(RowTerm.SPREAD, RowTerm.SLOPE, RowTerm.SIZE, RowTerm.MIN);

    /** Its rows differ in the expiry and its days alone. */
    public record Line(List<Row> rows) {
        public Instrument instrument() {
            return rows.get(0).instrument();
        }

        public String expiries() {
            return instrument().expires()
                    ? ValueTexts.sorted(rows.stream().map(Row::expiry).toList())
                    : "";
        }

        public @Nullable Message strike() {
            Row.Strike strike = rows.get(0).strike();
            return strike == null ? null : RowTerm.strike(strike);
        }

        public @Nullable Argument value(RowTerm term) {
            if (term != RowTerm.DAYS || rows.size() == 1) {
                return term.of(rows.get(0));
            }
            List<Message> days = new ArrayList<>();
            for (Row row : rows) {
                Message own = RowTerm.days(row.window());
                if (own != null) {
                    days.add(Message.of("terms.of-expiry", row.expiry(), own));
                }
            }
            return days.isEmpty() ? null : Argument.of(ValueTexts.list(days));
        }
    }

    private record Likeness(Instrument instrument, Row.@Nullable Strike strike, List<Optional<Argument>> terms) {
        static Likeness of(Row row) {
            return new Likeness(
                    row.instrument(),
                    row.strike(),
                    Stream.of(RowTerm.values())
                            .filter(term -> term != RowTerm.HOURS && term != RowTerm.DAYS)
                            .map(term -> Optional.ofNullable(term.of(row)))
                            .toList());
        }
    }

    private record Expiry(Likeness likeness, int number, Row.Window window) {}

    public static List<TermTable> of(Program program) {
        Map<List<Quantum>, List<Row>> byQuanta = new LinkedHashMap<>();
        for (List<Row> same :
                grouped(program.rows(), row -> new Expiry(Likeness.of(row), row.expiry(), row.window()))) {
            byQuanta.computeIfAbsent(same.stream().map(Row::quantum).toList(), key -> new ArrayList<>())
                    .add(same.get(0));
        }
        return byQuanta.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().get(0).number()))
                .map(entry -> of(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static TermTable of(List<Quantum> quanta, List<Row> rows) {
        List<Line> lines = grouped(rows, Likeness::of).stream().map(Line::new).toList();
        TermList common = new TermList();
        quanta.forEach(quantum -> common.add(
                quanta.size() == 1 ? RowTerm.HOURS.label() : ValueTexts.quanta(List.of(quantum.number())),
                RowTerm.hours(quantum)));
        List<RowTerm> columns = new ArrayList<>();
        for (RowTerm term : RowTerm.values()) {
            Argument first = lines.get(0).value(term);
            boolean alike = lines.stream().allMatch(line -> Objects.equals(line.value(term), first));
            if (term == RowTerm.HOURS || (alike && first == null)) {
                continue;
            }
            if (alike && !ALWAYS_COLUMNS.contains(term)) {
                common.add(term.label(), first);
            } else {
                columns.add(term);
            }
        }
        return new TermTable(
                ValueTexts.quanta(quanta.stream().map(Quantum::number).toList()), common.list(), columns, lines);
    }

    public boolean hasExpiries() {
        return lines.stream().anyMatch(line -> line.instrument().expires());
    }

    public boolean hasStrikes() {
        return lines.stream().anyMatch(line -> line.strike() != null);
    }

    private static <K> Collection<List<Row>> grouped(List<Row> rows, Function<Row, K> key) {
        return rows.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
