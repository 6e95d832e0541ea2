package org.kvant.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.tape.Format;

/** Finds a known layout's columns by their aliases, of which the earlier are preferred. */
public final class LayoutBuilder {
    private final Headings headings;
    private final Map<Field, String> columns = new EnumMap<>(Field.class);
    private final Map<Field, Map<String, Word>> words = new EnumMap<>(Field.class);
    private final Set<KnownLayout.Trait> traits = EnumSet.noneOf(KnownLayout.Trait.class);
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

    /** For a table with no headings: the fields at their positions, counted from 1. */
    public LayoutBuilder at(int position, Field field) {
        return required(field, Integer.toString(position));
    }

    public LayoutBuilder meaning(Field field, Word word, String... spellings) {
        for (String spelling : spellings) {
            words.computeIfAbsent(field, key -> new HashMap<>()).put(spelling, word);
        }
        return this;
    }

    public LayoutBuilder trait(KnownLayout.Trait trait) {
        return traitIf(true, trait);
    }

    public LayoutBuilder traitIf(boolean holds, KnownLayout.Trait trait) {
        if (holds) {
            traits.add(trait);
        }
        return this;
    }

    public boolean has(Field field) {
        return columns.containsKey(field);
    }

    public KnownLayout build(String format, Layout layout) {
        words.keySet().retainAll(columns.keySet());
        return new KnownLayout(
                new Format(format),
                new ColumnMapping(headings.names(), layout, columns, words, Map.of(), null, lots, null, null, Map.of()),
                traits);
    }
}
