package org.kvant.program.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Row;
import org.kvant.program.Scope;
import org.kvant.text.Message;

/** The changes in one instrument's rows. Expiries and strikes that change alike make one change. */
final class RowChanges {
    private record Slot(int quantum, int expiry, Row.@Nullable Strike strike) {}

    private RowChanges() {}

    /** Each subject begins at the quantum. */
    static List<Change> between(List<Row> before, List<Row> after) {
        Map<Slot, List<Term>> old = bySlot(before);
        Map<Slot, List<Term>> fresh = bySlot(after);
        List<Slot> slots = Stream.concat(fresh.keySet().stream(), old.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Slot::quantum))
                .toList();
        Map<Change, List<Slot>> alike = new LinkedHashMap<>();
        for (Slot slot : slots) {
            List<Integer> quantum = List.of(slot.quantum());
            for (Change change : Change.between(
                    ValueTexts.quanta(quantum),
                    old.getOrDefault(slot, List.of()),
                    fresh.getOrDefault(slot, List.of()),
                    new Scope(List.of(), quantum, List.of()))) {
                alike.computeIfAbsent(change, key -> new ArrayList<>()).add(slot);
            }
        }
        List<Change> changes = new ArrayList<>();
        alike.forEach((change, changed) ->
                subjects(changed, slots).forEach(subject -> changes.add(change.about(subject, change.reach()))));
        return changes;
    }

    /** The fewest words that name exactly the changed slots, which share a quantum. */
    private static List<Message> subjects(List<Slot> changed, List<Slot> slots) {
        int number = changed.get(0).quantum();
        Message quantum = ValueTexts.quanta(List.of(number));
        List<Slot> unchanged = slots.stream()
                .filter(slot -> slot.quantum() == number && !changed.contains(slot))
                .toList();
        if (unchanged.isEmpty()) {
            return List.of(quantum);
        }
        Map<List<Message>, Set<Integer>> expiriesByStrikes = new LinkedHashMap<>();
        for (Slot slot : changed) {
            boolean whole = unchanged.stream().noneMatch(other -> other.expiry() == slot.expiry());
            List<Message> strikes = changed.stream()
                    .filter(other -> !whole && other.expiry() == slot.expiry())
                    .map(Slot::strike)
                    .filter(Objects::nonNull)
                    .map(RowTerm::strike)
                    .toList();
            expiriesByStrikes.computeIfAbsent(strikes, key -> new TreeSet<>()).add(slot.expiry());
        }
        return expiriesByStrikes.entrySet().stream()
                .map(entry -> ValueTexts.list(Stream.concat(
                                Stream.of(quantum, ValueTexts.expiries(entry.getValue())), entry.getKey().stream())
                        .toList()))
                .toList();
    }

    private static Map<Slot, List<Term>> bySlot(List<Row> rows) {
        Map<Slot, List<Term>> slots = new LinkedHashMap<>();
        for (Row row : rows) {
            TermList terms = new TermList();
            for (RowTerm term : RowTerm.values()) {
                terms.add(term.label(), term.of(row));
            }
            slots.put(new Slot(row.quantum().number(), row.expiry(), row.strike()), terms.list());
        }
        return slots;
    }
}
