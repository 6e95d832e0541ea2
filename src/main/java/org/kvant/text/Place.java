package org.kvant.text;

import org.jspecify.annotations.Nullable;

/**
 * Where in an input something stands.
 *
 * @param line counted from 1; 0 when the file as a whole is meant
 */
public record Place(String file, long line, @Nullable String column) {
    public static Place of(String file) {
        return new Place(file, 0, null);
    }

    public static Place of(String file, long line) {
        return new Place(file, line, null);
    }

    /** The reason, led by this place: "orders.csv, line 7, column price: ...". */
    public Message says(Message reason) {
        if (line == 0) {
            return Message.of("common.in-file", file, reason);
        }
        String number = Long.toString(line);
        return column == null
                ? Message.of("common.at-line", file, number, reason)
                : Message.of("common.at-column", file, number, column, reason);
    }
}
