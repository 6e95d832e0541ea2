package org.kvant.store.reference;

import java.time.Instant;
import java.util.List;
import org.kvant.text.Message;

/**
 * What one upload of reference files did. This is a stored format: its names must not change.
 *
 * @param changes the first of the values that were overwritten, each with the old and the new
 */
public record ReferenceReceipt(
        Instant at, Message by, List<String> files, List<Tally> tallies, List<Message> changes, List<Message> remarks) {
    /** Of one kind of row. Only the calendar removes any: a date that its span does not list. */
    public record Tally(Message kind, int added, int changed, int removed, int unchanged) {}

    public int added() {
        return tallies.stream().mapToInt(Tally::added).sum();
    }

    public int overwritten() {
        return tallies.stream()
                .mapToInt(tally -> tally.changed() + tally.removed())
                .sum();
    }
}
