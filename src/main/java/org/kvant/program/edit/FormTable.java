package org.kvant.program.edit;

import java.util.List;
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
     * @param removable whether it is a row of a table or an instrument, rather than defaults or a rule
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
     */
    public record Field(
            String name,
            String value,
            String inherited,
            boolean numeric,
            @Nullable Message error) {}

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

    public boolean hasError() {
        return lines.stream()
                .anyMatch(line ->
                        line.error() != null || line.fields().stream().anyMatch(field -> field.error() != null));
    }
}
