package org.kvant.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Tables that stand one under another in a file, each perhaps below its name. A faulty row spoils no other. */
public final class StackedTables {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z_.]*");

    private final Table table;
    private final Predicate<Headings> areHeadings;
    private final Visitor visitor;
    private String name = "";
    private @Nullable Headings headings;

    public interface Visitor {
        /** The name is empty if the table has none. */
        void table(String name, Headings headings);

        /** A shifted row has more cells than there are headings, so only its first cells can be trusted. */
        void row(Place place, List<String> cells, boolean shifted);

        void end();
    }

    private StackedTables(Table table, Predicate<Headings> areHeadings, Visitor visitor) {
        this.table = table;
        this.areHeadings = areHeadings;
        this.visitor = visitor;
    }

    /** As {@link CsvLines#table}, but a row never spans lines, and a quote that is out of place is only a character. */
    public static Table lineByLine(TextFile file) {
        char separator = Stream.of(';', '\t', ',', '|')
                .max(Comparator.comparingLong(
                        mark -> file.start().chars().filter(c -> c == mark).count()))
                .orElseThrow();
        Lines lines = file.lines();
        Table.Source source = () -> {
            String text = lines.next();
            return text == null ? null : new Line(lines.number(), split(text, separator), lines.ended());
        };
        return new Table(file.name(), source, new CsvLines(lines, separator));
    }

    public static void read(Table table, Predicate<Headings> areHeadings, Visitor visitor) {
        StackedTables reader = new StackedTables(table, areHeadings, visitor);
        table.sample().forEach(reader::take);
        for (Line line = table.next(); line != null; line = table.next()) {
            reader.take(line);
        }
        reader.endBareName();
        visitor.end();
        new Body(table, Headings.named(table.file(), List.of())).checkDates();
    }

    private void take(Line line) {
        if (line.filledCells() == 0) {
            return;
        }
        boolean words = line.cells().stream().noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)));
        if (words && areHeadings.test(Headings.of(table.file(), line))) {
            headings = Headings.of(table.file(), line);
            visitor.table(name, headings);
            name = "";
        } else if (line.filledCells() == 1
                && NAME.matcher(line.cells[0]).matches()
                && (line.ended() || headings == null)) {
            endBareName();
            name = line.cells[0];
        } else if (words && !name.isEmpty()) {
            // A title, or the headings of a table that is not looked for.
            headings = null;
        } else if (headings != null) {
            name = "";
            row(line, headings.names().size());
        }
    }

    private void endBareName() {
        if (!name.isEmpty()) {
            visitor.table(name, Headings.named(table.file(), List.of()));
            headings = null;
        }
    }

    private void row(Line line, int width) {
        Place place = Place.of(table.file(), line.number());
        if (!line.ended() && line.cells.length < width) {
            throw new Refusal(place, Message.of("report.cut-row", line.cells.length, width));
        }
        boolean shifted = line.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        visitor.row(place, line.cells(), shifted);
    }

    private static String[] split(String text, char separator) {
        String[] cells = text.indexOf('"') < 0 ? null : quoted(Cells.withoutMark(text), separator);
        if (cells == null) {
            cells = text.split(separator == '|' ? "\\|" : String.valueOf(separator), -1);
        }
        for (int at = 0; at < cells.length; at++) {
            cells[at] = Cells.trimmed(cells[at]);
        }
        return cells;
    }

    private static String @Nullable [] quoted(String text, char separator) {
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(true)
                    .ofSingleCsvRecord(text)
                    .getFields()
                    .toArray(String[]::new);
        } catch (CsvParseException e) {
            return null;
        }
    }
}
