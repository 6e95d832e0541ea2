package org.kvant.store.reference;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kvant.text.Message;

/**
 * What one change of reference data does. This is a stored format: its names must not change.
 *
 * @param files none where it was typed
 * @param changes the first of the values that are overwritten or removed, each with the old and the new
 * @param additions the first of the new rows; the receipts of earlier releases have none
 */
public record ReferenceReceipt(
        Instant at,
        Message by,
        List<String> files,
        List<Tally> tallies,
        List<Message> changes,
        List<Message> additions,
        List<Message> remarks) {
    public ReferenceReceipt {
        additions = Objects.requireNonNullElse(additions, List.of());
    }

    /** Of one kind of row. */
    public record Tally(Message kind, int added, int changed, int removed, int unchanged) {}

    public int added() {
        return tallies.stream().mapToInt(Tally::added).sum();
    }

    public int overwritten() {
        return tallies.stream()
                .mapToInt(tally -> tally.changed() + tally.removed())
                .sum();
    }

    public Message source() {
        if (!files.isEmpty()) {
            return Message.of("reference.plain", String.join(", ", files));
        }
        return Stream.concat(changes.stream(), additions.stream())
                .findFirst()
                .map(first -> added() + overwritten() == 1
                        ? first
                        : Message.of("desk.and-more", first, added() + overwritten() - 1))
                .orElse(Message.of("reference.unchanged"));
    }

    public ReferenceReceipt madeBy(Message actor, Instant moment) {
        return new ReferenceReceipt(moment, actor, files, tallies, changes, additions, remarks);
    }
}
