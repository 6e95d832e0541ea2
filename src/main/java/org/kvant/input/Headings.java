package org.kvant.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The names of a table's columns. They match in any case, and whatever their brackets, spaces and dashes. */
public final class Headings {
    private final Place place;
    private final long lineBeforeRows;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexes = new HashMap<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    /** A column is missing, or stands twice. */
    public static final class Mismatch extends Refusal {
        Mismatch(Place place, Message reason) {
            super(place, reason);
        }
    }

    private Headings(Place place, long lineBeforeRows, List<String> cells) {
        this.place = place;
        this.lineBeforeRows = lineBeforeRows;
        for (String cell : cells) {
            String name = key(cell).isEmpty() ? Integer.toString(names.size() + 1) : cell;
            if (indexes.containsKey(key(name))) {
                repeats.put(key(name), names.size());
                name = name + " (" + (names.size() + 1) + ")";
            }
            indexes.put(key(name), names.size());
            names.add(name);
        }
    }

    static Headings of(String file, Line line) {
        return new Headings(Place.of(file, line.number()), line.number(), line.cells());
    }

    /** For a table with no headings: "1", "2" and so on. */
    public static Headings numbered(String file, Line firstRow) {
        List<String> blanks = firstRow.cells().stream().map(cell -> "").toList();
        return new Headings(Place.of(file, firstRow.number()), firstRow.number() - 1, blanks);
    }

    /** For records that are not rows of a table: the attributes of XML, the tags of FIX. */
    public static Headings named(String file, List<String> names) {
        return new Headings(Place.of(file), 0, names);
    }

    /** The form in which names and words are compared. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder(name.length());
        for (int at = 0; at < name.length(); at++) {
            char c = Character.toLowerCase(name.charAt(at));
            if (Character.isLetterOrDigit(c) || c == '№') {
                key.append(c == 'ё' ? 'е' : c);
            }
        }
        return key.toString();
    }

    public Place place() {
        return place;
    }

    public long lineBeforeRows() {
        return lineBeforeRows;
    }

    /** Each different from the others: an empty heading is its column's number, and a repeated one has it added. */
    public List<String> names() {
        return names;
    }

    public boolean hasAll(String... wanted) {
        for (String name : wanted) {
            if (!indexes.containsKey(key(name))) {
                return false;
            }
        }
        return true;
    }

    public boolean areExactly(List<String> others) {
        Set<String> keys = new HashSet<>();
        for (String other : others) {
            keys.add(key(other));
        }
        return keys.equals(indexes.keySet());
    }

    /** The column of the first of these names that the table has, or else an absent column. */
    public Column find(String... aliases) {
        for (String alias : aliases) {
            Integer index = indexes.get(key(alias));
            if (index != null) {
                return new Column(names.get(index), index);
            }
        }
        return new Column(aliases[0], Column.ABSENT);
    }

    /** As {@link #find}, for a column that no user has picked: two of that name are refused. */
    public Column optional(String... aliases) {
        Column column = find(aliases);
        if (repeats.containsKey(key(column.name()))) {
            throw new Mismatch(place, Message.of("report.repeated-column", column.name()));
        }
        return column;
    }

    public Column required(String... aliases) {
        Column column = optional(aliases);
        if (!column.isPresent()) {
            throw new Mismatch(place, Message.of("report.missing-column", String.join(" / ", aliases)));
        }
        return column;
    }
}
