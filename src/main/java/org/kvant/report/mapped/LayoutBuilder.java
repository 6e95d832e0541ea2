package org.kvant.report.mapped;

import java.util.EnumMap;
import java.util.Map;
import org.kvant.report.ColumnMapping;
import org.kvant.report.Field;
import org.kvant.report.Layout;
import org.kvant.report.input.Column;
import org.kvant.report.input.Headings;
import org.kvant.report.tape.Format;

/** Finds a known layout's columns by their aliases, of which the earlier are preferred. */
public final class LayoutBuilder {
    private final Headings headings;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private boolean lots;

    public LayoutBuilder(Headings headings) {
        this.headings = headings;
    }

    public LayoutBuilder required(Field field, String... aliases) {
        columns.put(field, headings.required(aliases).name());
        return this;
    }

    public LayoutBuilder optional(Field field, String... aliases) {
        Column column = headings.optional(aliases);
        if (column.isPresent()) {
            columns.put(field, column.name());
        }
        return this;
    }

    public LayoutBuilder inLots() {
        lots = true;
        return this;
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    public KnownLayout build(Format format, Layout layout) {
        return new KnownLayout(format, ColumnMapping.of(headings, layout, columns, lots));
    }
}
