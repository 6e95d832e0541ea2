package org.kvant.program.edit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Adds and drops a payment or a quantum. */
public final class RuleEdits {
    public static final List<String> PAYMENT_KINDS = List.of("rebate", "fixed", "flat", "pool", "fund", "prize");

    private RuleEdits() {}

    /**
     * A quantum to add.
     *
     * @param like the quantum whose rows and allowance it starts with
     */
    public record NewQuantum(int number, String hours, boolean weekend, String like) {}

    /** The numbers of those that have rows, in order. */
    public static List<String> quanta(String yaml) {
        return TableRow.all(YamlPosition.root(yaml)).stream()
                .flatMap(row -> row.quanta().stream())
                .filter(number -> number.matches("\\d{1,2}"))
                .distinct()
                .sorted(Comparator.comparing(Integer::valueOf))
                .toList();
    }

    /** It has no sums yet, so that the draft cannot be published with a figure that nobody chose. */
    public static String addPayment(String yaml, String kind, String clause, String instruments) {
        String keys = "kind: " + YamlNotation.scalar(kind) + ", clause: " + YamlNotation.scalar(clause)
                + (instruments.isBlank() ? "" : ", instruments: " + YamlNotation.codes(instruments));
        if (kind.equals("prize")) {
            keys += ", weights: {}, time_factors: {0%: 1}, leagues: [{id: overall, ru: Общая, en: Overall, quanta: ["
                    + String.join(", ", quanta(yaml)) + "]}]";
        }
        return Splices.add(ProgramText.editable(yaml).at("payments"), "{" + keys + "}");
    }

    /** It gets a schedule and tables of its own, so that its terms can differ. */
    public static String addQuantum(String yaml, NewQuantum added) {
        YamlPosition root = ProgramText.editable(yaml);
        if (!quanta(yaml).contains(added.like()) || !root.at("schedules").isMapping()) {
            throw new Refusal(Message.of("program.unknown-quantum", added.like()));
        }
        String name = "quantum-" + added.number();
        while (root.at("schedules").at(name).exists()) {
            name += "a";
        }
        String text = Splices.set(
                root.at("schedules").at(name),
                "[{quantum: " + added.number() + (added.weekend() ? ", session: weekend" : "") + ", hours: "
                        + YamlNotation.scalar(added.hours().replace('–', '-')) + "}]");
        for (YamlPosition table : InstrumentEdits.lastFirst(root.at("tables").records())) {
            if (TableRow.of(table).stream().anyMatch(row -> row.quanta().contains(added.like()))) {
                text = Splices.set(Splices.duplicate(table.in(text)).at("schedule"), name);
            }
        }
        YamlPosition allowed = root.at("misses").at("allowed").in(text);
        return allowed.at(added.like()).exists()
                ? Splices.set(
                        allowed.at(Integer.toString(added.number())),
                        YamlNotation.scalar(allowed.at(added.like()).text()))
                : text;
    }

    /** A schedule's last quantum takes along its tables, and all that names only it. */
    static String dropQuantum(YamlPosition quantum) {
        YamlPosition schedule = quantum.parent().isList() ? quantum.parent() : quantum;
        String text = Splices.prune(quantum);
        if (schedule.items().size() == 1) {
            for (YamlPosition table : InstrumentEdits.lastFirst(
                    YamlPosition.root(text).at("tables").records())) {
                if (table.at("schedule").text().equals(schedule.step())) {
                    text = Splices.prune(table.in(text));
                }
            }
        }
        if (quanta(text).isEmpty()) {
            throw new Refusal(Message.of("program.last-quantum"));
        }
        for (Optional<String> next = Optional.of(text);
                next.isPresent();
                next = InstrumentEdits.withoutIdleQuantum(YamlPosition.root(text))) {
            text = next.get();
        }
        return text;
    }
}
