package org.kvant.reference;

import java.util.Optional;
import org.kvant.input.Headings;

/** The tables of reference data, each told by the columns that no other has together. */
public enum ReferenceTable {
    CALENDAR("date", "session"),
    CONTRACTS("contract", "asset", "kind"),
    PRICES("date", "contract", "settlement"),
    PARTICIPANTS("participant", "firm", "program"),
    O07("date", "contract", "fut_contr", "strike"),
    F07("date", "contract", "settl");

    private static final int MOST_CALENDAR_COLUMNS = 5;

    private final String telling;

    ReferenceTable(String... telling) {
        this.telling = String.join(" ", telling);
    }

    public static Optional<ReferenceTable> of(Headings headings) {
        for (ReferenceTable table : values()) {
            // A firm's own log may well have a date and a session.
            boolean log = table == CALENDAR
                    && headings.names().size() > MOST_CALENDAR_COLUMNS
                    && headings.find("price", "px").isPresent();
            if (!log && headings.hasAll(table.telling.split(" ", -1))) {
                return Optional.of(table);
            }
        }
        return Optional.empty();
    }
}
