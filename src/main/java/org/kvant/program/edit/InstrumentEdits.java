package org.kvant.program.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Adds and drops an instrument, with all that refers to it. */
public final class InstrumentEdits {
    private InstrumentEdits() {}

    /**
     * An instrument to add.
     *
     * @param asset empty when it is the code
     */
    public record Newcomer(String code, Bilingual name, String asset, String like) {}

    public static List<String> codes(String yaml) {
        return YamlPosition.root(yaml).at("instruments").records().stream()
                .map(item -> item.at("code").text())
                .toList();
    }

    /** It takes the rows and the payments of the instrument that it is like, but falls together with none. */
    public static String add(String yaml, Newcomer added) {
        String code = YamlNotation.scalar(added.code());
        YamlPosition copy = Splices.duplicate(listed(ProgramText.editable(yaml), added.like()));
        String text = Splices.set(copy.at("code"), code);
        text = Splices.set(
                copy.in(text).at("ru"), YamlNotation.scalar(added.name().ru()));
        text = Splices.set(
                copy.in(text).at("en"), YamlNotation.scalar(added.name().en()));
        YamlPosition asset = copy.in(text).at("asset");
        if (!added.asset().isEmpty()) {
            text = Splices.set(asset, YamlNotation.scalar(added.asset()));
        } else if (asset.exists()) {
            text = Splices.remove(asset);
        }
        for (YamlPosition table : lastFirst(YamlPosition.root(text).at("tables").records())) {
            text = copyRows(table.in(text), added.like(), code);
        }
        for (YamlPosition payment : YamlPosition.root(text).at("payments").records()) {
            YamlPosition list = payment.in(text).at("instruments");
            if (named(list, added.like()).isPresent()) {
                text = Splices.set(list, YamlNotation.codes(list.text() + " " + added.code()));
            }
        }
        return text;
    }

    public static String drop(String yaml, String code) {
        YamlPosition root = ProgramText.editable(yaml);
        YamlPosition instrument = listed(root, code);
        if (root.at("instruments").items().size() == 1) {
            throw new Refusal(Message.of("program.last-instrument"));
        }
        String text = Splices.remove(instrument);
        while (true) {
            YamlPosition now = YamlPosition.root(text);
            Optional<String> next = withoutMention(now, code).or(() -> withoutIdleQuantum(now));
            if (next.isEmpty()) {
                return text;
            }
            text = next.get();
        }
    }

    private static String copyRows(YamlPosition table, String like, String code) {
        List<TableRow> rows = TableRow.of(table);
        if (table.at("defaults").at("instrument").text().equals(like)
                && rows.stream().noneMatch(row -> row.row().at("instrument").exists())) {
            return Splices.set(Splices.duplicate(table).at("defaults").at("instrument"), code);
        }
        String text = table.yaml();
        for (TableRow row : lastFirst(rows)) {
            if (row.instrument().equals(like)) {
                text = Splices.set(Splices.duplicate(row.row().in(text)).at("instrument"), code);
            }
        }
        return text;
    }

    /** The text with one mention fewer. */
    private static Optional<String> withoutMention(YamlPosition root, String code) {
        Stream<String> rows = TableRow.all(root).stream()
                .filter(row -> row.instrument().equals(code))
                .map(TableRow::removed);
        Stream<String> payments = root.at("payments").records().stream()
                .flatMap(payment -> named(payment.at("instruments"), code).stream()
                        .map(item -> withoutItem(payment, "instruments", item)));
        Stream<String> groups = root.at("misses").at("fall_together").items().stream()
                .flatMap(group -> named(group, code).stream()
                        .map(item -> group.items().size() > 2 ? Splices.remove(item) : Splices.prune(group)));
        return rows.findFirst().or(payments::findFirst).or(groups::findFirst);
    }

    /** A quantum may have gone with the instrument's rows, and then nothing may name it. */
    static Optional<String> withoutIdleQuantum(YamlPosition root) {
        List<TableRow> rows = TableRow.all(root);
        Set<String> used = rows.stream().flatMap(row -> row.quanta().stream()).collect(Collectors.toSet());
        Predicate<YamlPosition> idle = quantum -> !used.contains(quantum.text());
        for (YamlPosition payment : root.at("payments").records()) {
            if (rows.stream().noneMatch(row -> covers(payment, row))) {
                return Optional.of(Splices.prune(payment));
            }
            Optional<String> next = Stream.concat(Stream.of(payment), payment.at("leagues").records().stream())
                    .flatMap(owner -> owner.at("quanta").items().stream()
                            .filter(idle)
                            .map(item -> withoutItem(owner, "quanta", item)))
                    .findFirst()
                    .or(() -> payment.at("needs_quanta").items().stream()
                            .filter(idle)
                            .findFirst()
                            .map(Splices::prune));
            if (next.isPresent()) {
                return next;
            }
        }
        return root.at("misses").at("allowed").children().stream()
                .filter(allowance -> !used.contains(allowance.step()))
                .findFirst()
                .map(Splices::remove);
    }

    private static boolean covers(YamlPosition payment, TableRow row) {
        List<String> expiries = row.value("expiry").isEmpty()
                ? List.of("1")
                : List.of(row.value("expiry").split(", ", -1));
        return admits(payment.at("instruments"), List.of(row.instrument()))
                && admits(payment.at("quanta"), row.quanta())
                && admits(payment.at("expiries"), expiries);
    }

    private static boolean admits(YamlPosition list, List<String> values) {
        return list.items().isEmpty() || list.items().stream().anyMatch(item -> values.contains(item.text()));
    }

    /** An empty list would mean all, so the owner goes with its last item. */
    private static String withoutItem(YamlPosition owner, String key, YamlPosition item) {
        return owner.at(key).items().size() == 1 ? Splices.prune(owner) : Splices.remove(item);
    }

    private static Optional<YamlPosition> named(YamlPosition list, String code) {
        return list.items().stream().filter(item -> item.text().equals(code)).findFirst();
    }

    private static YamlPosition listed(YamlPosition root, String code) {
        return root.at("instruments").records().stream()
                .filter(item -> item.at("code").text().equals(code))
                .findFirst()
                .orElseThrow(() -> new Refusal(Message.of("program.unknown-instrument", code)));
    }

    /** A copy shifts what follows it, not what precedes. */
    static <T> List<T> lastFirst(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
