package org.kvant.input;

import java.util.List;
import java.util.stream.Collectors;
import org.kvant.text.Message;
import org.kvant.text.Place;

/**
 * Rows that were dropped or doubted, with the first few as examples.
 *
 * @param count zero for a statement that counts no rows
 */
public record Notice(Message what, boolean rowsIgnored, long count, List<Place> examples) {
    public static Notice warning(Message what) {
        return new Notice(what, false, 0, List.of());
    }

    /** Such as "orders.csv:7, orders.csv:9". */
    public String places() {
        return examples.stream()
                .map(place -> place.line() == 0 ? place.file() : place.file() + ":" + place.line())
                .collect(Collectors.joining(", "));
    }

    public Message sentence() {
        Message counted = count == 0 ? what : Message.of("receipt.counted", what, count);
        return examples.isEmpty() ? counted : Message.of("receipt.placed", counted, places());
    }
}
