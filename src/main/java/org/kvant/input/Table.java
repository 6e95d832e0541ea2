package org.kvant.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A CSV file or a sheet, with its first rows at hand so that its kind and its notation can be told. */
public final class Table {
    public static final long SPREADSHEET_ROWS = 1_048_576;
    public static final long OLD_SPREADSHEET_ROWS = 65_536;

    private static final int SAMPLE_ROWS = 200;
    private static final int SAMPLE_CELLS = 50_000;
    private static final int TITLE_ROWS = 50;

    private final String file;
    private final Source source;
    private final @Nullable CsvLines csv;
    private final List<Line> sample = new ArrayList<>();
    private final Notation notation;
    private final boolean fullSample;
    private boolean exhausted;
    private long lastLine;

    interface Source {
        @Nullable
        Line next();
    }

    Table(String file, Source source, @Nullable CsvLines csv) {
        this.file = file;
        this.source = source;
        this.csv = csv;
        int cells = 0;
        while (sample.size() < SAMPLE_ROWS && cells < SAMPLE_CELLS) {
            Line line = next();
            if (line == null) {
                break;
            }
            if (line.filledCells() > 0) {
                sample.add(line);
                cells += line.cells.length;
            }
        }
        fullSample = !exhausted;
        notation = new Notation(sample, csv != null && csv.separator() == ';');
    }

    public String file() {
        return file;
    }

    /** The first rows that are not empty. */
    public List<Line> sample() {
        return sample;
    }

    /** The last line read here that is not empty. */
    public long lastLine() {
        return lastLine;
    }

    public Notation notation() {
        return notation;
    }

    /** The text after the sample, unless this is a sheet or nothing is left. */
    public Optional<CsvLines> rest() {
        return exhausted ? Optional.empty() : Optional.ofNullable(csv);
    }

    /** Whether more rows could not change how it is read. */
    public boolean hasFullSample() {
        return fullSample;
    }

    /** The same table, going on in other lines. */
    public CsvLines continuedIn(Lines more) {
        return new CsvLines(more, Objects.requireNonNull(csv).separator());
    }

    /** The rows that may be the headings, since titles can stand above them. */
    public List<Headings> possibleHeadings() {
        List<Headings> possible = new ArrayList<>();
        for (Line line : sample.subList(0, Math.min(sample.size(), TITLE_ROWS))) {
            if (line.filledCells() > 1) {
                possible.add(Headings.of(file, line));
            }
            if (line.filledCells() > 4 && isData(line)) {
                break;
            }
        }
        return possible;
    }

    /** For a table of no known kind: its first full row, or column numbers if that row already holds data. */
    public Headings likeliestHeadings() {
        int most = sample.stream().mapToInt(Line::filledCells).max().orElse(0);
        for (Line line : sample) {
            if (line.filledCells() * 2 > most) {
                return isData(line) ? Headings.numbered(file, line) : Headings.of(file, line);
            }
        }
        return Headings.named(file, List.of());
    }

    public boolean isSheet() {
        return csv == null;
    }

    boolean isCommaSeparated() {
        return csv != null && csv.separator() == ',';
    }

    @Nullable
    Line next() {
        Line line = exhausted ? null : source.next();
        exhausted = line == null;
        lastLine = line == null || line.filledCells() == 0 ? lastLine : line.number();
        return line;
    }

    private static boolean isData(Line line) {
        int figures = 0;
        for (String cell : line.cells) {
            figures += !cell.isEmpty()
                            && Character.isDigit(cell.charAt(0))
                            && Figure.PATTERN.matcher(cell).matches()
                    ? 1
                    : 0;
        }
        return figures > 1;
    }

    private static final class Figure {
        static final Pattern PATTERN = Pattern.compile("[\\d .,:/T+Z-]+");
    }
}
