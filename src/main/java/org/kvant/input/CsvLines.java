package org.kvant.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Splits lines into cells. Any line with a quote in it goes to FastCSV. */
public final class CsvLines {
    private static final String SEPARATORS = ";\t,|";

    private static final int FIRST_LINES = 50;

    private final Lines lines;
    private final char separator;

    /** The text ended inside a quoted cell. For a piece of a file, the cell may go on in the next piece. */
    public static final class OpenQuote extends Refusal {
        OpenQuote(Place place) {
            super(place, Message.of("report.open-quote"));
        }
    }

    public CsvLines(Lines lines, char separator) {
        this.lines = lines;
        this.separator = separator;
    }

    public static Table table(TextFile file) {
        CsvLines csv = new CsvLines(file.lines(), commonestSeparator(file.start()));
        try {
            return new Table(file.name(), csv::next, csv);
        } catch (Refusal unparsed) {
            // Prose has stray quotes and long lines too.
            boolean tabular = file.start()
                            .lines()
                            .limit(FIRST_LINES)
                            .filter(line -> csv.count(line) > 2)
                            .count()
                    > 1;
            throw tabular ? unparsed : new OtherKind(unparsed);
        }
    }

    public Lines lines() {
        return lines;
    }

    public char separator() {
        return separator;
    }

    public @Nullable Line next() {
        String text = lines.next();
        if (text == null) {
            return null;
        }
        long number = lines.number();
        String[] cells = text.indexOf('"') < 0
                ? text.split(separator == '|' ? "\\|" : String.valueOf(separator), -1)
                : quoted(text);
        for (int at = 0; at < cells.length; at++) {
            cells[at] = Cells.trimmed(cells[at]);
        }
        return new Line(number, cells, lines.ended());
    }

    private String[] quoted(String firstLine) {
        Place start = Place.of(lines.file(), lines.number());
        StringBuilder record = new StringBuilder(Cells.withoutMark(firstLine));
        Optional<String[]> cells = parse(record.toString());
        while (cells.isEmpty()) {
            String more = lines.next();
            if (more == null) {
                throw new OpenQuote(start);
            }
            // A stray quote must not swallow the rows below it.
            boolean likeARow = more.indexOf('"') < 0 && count(more) > 2 && count(more) >= count(firstLine);
            if (likeARow || record.append('\n').append(more).length() > lines.mostBytes()) {
                throw new Refusal(start, Message.of("report.open-quote"));
            }
            cells = more.indexOf('"') < 0 ? cells : parse(record.toString());
        }
        if (lines.number() > start.line() && swallowsARow(cells.get())) {
            throw new Refusal(start, Message.of("report.open-quote"));
        }
        return cells.get();
    }

    private boolean swallowsARow(String[] cells) {
        for (String cell : cells) {
            if (cell.indexOf('\n') >= 0 && count(cell) > 2 && count(cell) >= cells.length - 1) {
                return true;
            }
        }
        return false;
    }

    /** Empty while a quote is open or out of place. */
    private Optional<String[]> parse(String record) {
        try {
            return Optional.of(CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowUnclosedQuote(false)
                    .trimWhitespacesAroundQuotes(true)
                    .ofSingleCsvRecord(record)
                    .getFields()
                    .toArray(String[]::new));
        } catch (CsvParseException e) {
            return Optional.empty();
        }
    }

    private long count(String text) {
        return text.chars().filter(c -> c == separator).count();
    }

    /** A cell holds at most one decimal comma, and dates hold none, so the true separator is always the commonest. */
    private static char commonestSeparator(String start) {
        int[] counts = new int[SEPARATORS.length()];
        boolean inQuotes = false;
        for (int at = 0; at < Math.min(start.length(), 8192); at++) {
            char c = start.charAt(at);
            inQuotes = c != '\n' && c != '\r' && inQuotes != (c == '"');
            int kind = inQuotes ? -1 : SEPARATORS.indexOf(c);
            if (kind >= 0) {
                counts[kind]++;
            }
        }
        int best = 0;
        for (int kind = 1; kind < counts.length; kind++) {
            best = counts[kind] > counts[best] ? kind : best;
        }
        return SEPARATORS.charAt(best);
    }
}
