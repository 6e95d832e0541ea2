package org.kvant.program.edit;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** A table of the form. Its names say what a field is, not where it stands, so they outlive another admin's edit. */
public record FormTable(Kind kind, Message title, List<Message> columns, List<Line> lines) {
    private static final int NARROWEST = 4;
    private static final int WIDEST = 36;

    public enum Kind {
        ROWS,
        RULES,
        INSTRUMENTS
    }

    /**
     * One mapping of the text.
     *
     * @param removable whether it is a row, an instrument, a quantum or a payment
     */
    public record Line(
            String name,
            Message label,
            boolean removable,
            List<Field> fields,
            @Nullable Message error) {}

    /**
     * One key of a mapping.
     *
     * @param inherited what holds while the value is empty
     * @param options all that it can be, the default first with an empty value; none for a field that is typed
     */
    public record Field(
            String name,
            String value,
            String inherited,
            boolean numeric,
            List<Option> options,
            @Nullable Message error) {}

    public record Option(String value, Message label) {}

    /** In characters: enough for the column's longest value, within bounds. */
    public int width(int column) {
        int longest = lines.stream()
                .map(line -> line.fields().get(column))
                .mapToInt(field ->
                        Math.max(field.value().length(), field.inherited().length()))
                .max()
                .orElse(0);
        return Math.min(Math.max(longest, NARROWEST), WIDEST);
    }

    /** The names of its lines and fields that have an error. */
    public List<String> faulty() {
        return lines.stream()
                .flatMap(line -> Stream.concat(
                        Stream.of(line).filter(own -> own.error() != null).map(Line::name),
                        line.fields().stream()
                                .filter(field -> field.error() != null)
                                .map(Field::name)))
                .toList();
    }

    public boolean hasError() {
        return !faulty().isEmpty();
    }
}
