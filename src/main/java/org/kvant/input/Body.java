package org.kvant.input;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The rows under a table's headings, without empty rows, repeated headings and totals. */
public final class Body {
    private static final Set<String> TOTALS =
            Set.of("итого", "всего", "итог", "общийитог", "total", "totals", "grandtotal");

    private final Table table;
    private final Headings headings;
    private final List<Line> sample;
    private final int width;
    private final int narrowest;

    public Body(Table table, Headings headings) {
        this.table = table;
        this.headings = headings;
        int first = 0;
        while (first < table.sample().size() && table.sample().get(first).number() <= headings.lineBeforeRows()) {
            first++;
        }
        sample = table.sample().subList(first, table.sample().size());
        width = headings.names().size();
        int least = Integer.MAX_VALUE;
        for (Line line : sample) {
            least = line.ended() ? Math.min(least, line.cells.length) : least;
        }
        narrowest = least == Integer.MAX_VALUE ? width : least;
    }

    public Table table() {
        return table;
    }

    public Headings headings() {
        return headings;
    }

    public List<Line> sample() {
        return sample;
    }

    /** The number of cells in an ordinary row. */
    public int usualWidth() {
        return Math.max(width, Math.min(narrowest, width + 1));
    }

    public void forEach(Remarks remarks, Consumer<Cells> reader) {
        forEachSoFar(remarks, reader);
        checkDates();
    }

    /** For a table that may go on. */
    public void forEachSoFar(Remarks remarks, Consumer<Cells> reader) {
        forEachInSample(remarks, reader);
        for (Line line = table.next(); line != null; line = table.next()) {
            cells(line, remarks).ifPresent(reader);
        }
    }

    /** To be called once every row has been read. */
    public void checkDates() {
        Optional<String> date = table.notation().doubtfulDate();
        if (date.isPresent()) {
            Place place = sample.stream()
                    .filter(line -> line.cells().contains(date.get()))
                    .findFirst()
                    .map(line -> Place.of(table.file(), line.number()))
                    .orElse(Place.of(table.file()));
            throw new Refusal(place, Message.of("report.ambiguous-date", date.get()));
        }
    }

    public void forEachInSample(Remarks remarks, Consumer<Cells> reader) {
        for (Line line : sample) {
            cells(line, remarks).ifPresent(reader);
        }
    }

    /** Empty if the line holds no data. */
    public Optional<Cells> cells(Line line, Remarks remarks) {
        int first = 0;
        while (first < line.cells.length && line.cells[first].isEmpty()) {
            first++;
        }
        if (first == line.cells.length) {
            return Optional.empty();
        }
        Place place = Place.of(table.file(), line.number());
        if (!Character.isDigit(line.cells[first].charAt(0))) {
            String word = Headings.key(line.cells[first]);
            if (first < width && word.equals(Headings.key(headings.names().get(first))) && repeatsHeadings(line)) {
                return Optional.empty();
            }
            if (TOTALS.contains(word) && holdsOnlySums(line, first + 1)) {
                remarks.add(Remark.TOTALS_ROW, place);
                return Optional.empty();
            }
        }
        checkWidth(line, place);
        return Optional.of(new Cells(place, line.cells, table.notation(), table.isSheet() ? 0 : width));
    }

    private static boolean holdsOnlySums(Line line, int from) {
        return line.cells().stream().skip(from).allMatch(cell -> cell.matches("[-+\\d\\h.,eE]*"));
    }

    private boolean repeatsHeadings(Line line) {
        return Headings.of(table.file(), line).names().stream()
                .map(Headings::key)
                .toList()
                .equals(headings.names().stream().map(Headings::key).toList());
    }

    /** Some programs drop a row's last empty cells or add one. Anything else has shifted the columns. */
    private void checkWidth(Line line, Place place) {
        int cells = line.cells.length;
        boolean shifted = table.isCommaSeparated() && cells > Math.max(width, narrowest);
        for (int at = width; at < cells; at++) {
            shifted |= !line.cells[at].isEmpty();
        }
        if (shifted) {
            throw new Refusal(place, Message.of("report.wide-row", cells, width));
        }
        if (!line.ended() && cells < Math.min(width, narrowest)) {
            throw new Refusal(place, Message.of("report.cut-row", cells, width));
        }
    }
}
