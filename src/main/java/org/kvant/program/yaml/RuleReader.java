package org.kvant.program.yaml;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.kvant.program.Admission;
import org.kvant.program.MissRule;
import org.kvant.program.Quorum;
import org.kvant.program.Row;
import org.kvant.text.Message;

/**
 * The terms of the month as a whole, checked against the tables that they refer to.
 *
 * @param hasEveryRow false if a fault has kept a row out
 */
record RuleReader(List<Row> rows, Set<String> codes, boolean hasEveryRow) {
    String instrument(Value value) {
        if (!codes.contains(value.text())) {
            throw value.refusal(Message.of("program.unknown-instrument", value.text()));
        }
        return value.text();
    }

    int quantum(Value value) {
        int number = value.ordinal();
        if (hasEveryRow && rows.stream().noneMatch(row -> row.quantum().number() == number)) {
            throw value.refusal(Message.of("program.unknown-quantum", number));
        }
        return number;
    }

    MissRule misses(Value mapping) {
        Fields fields = Fields.of(mapping, Grammar.MISSES);
        Map<Integer, MissRule.Allowance> allowed = new TreeMap<>();
        Set<Integer> given = new HashSet<>();
        for (Fields.Entry entry : Grammar.ALLOWED.entries(fields.get("allowed"))) {
            given.add(entry.key().ordinal());
            mapping.faults().check(() -> allowed.put(quantum(entry.key()), Measures.allowance(entry.value())));
        }
        for (Row row : rows) {
            if (given.add(row.quantum().number())) {
                fields.get("allowed")
                        .report(Message.of("program.no-allowance", row.quantum().number()));
            }
        }
        Set<String> grouped = new HashSet<>();
        return new MissRule(
                fields.get("clause").text(),
                fields.get("counted_per").oneOf(MissRule.Counted.class),
                Collections.unmodifiableMap(allowed),
                fields.get("voids").oneOf(MissRule.Voids.class),
                fields.list("fall_together", group -> group(group, grouped)));
    }

    private List<String> group(Value group, Set<String> grouped) {
        List<String> codes = group.items().stream().map(this::instrument).toList();
        if (codes.size() < 2) {
            throw group.expected("program.a-group");
        }
        for (String code : codes) {
            if (!grouped.add(code)) {
                throw group.refusal(Message.of("program.twice", code));
            }
        }
        return codes;
    }

    static Quorum quorum(Value mapping) {
        Fields fields = Fields.of(mapping, Grammar.QUORUM);
        return new Quorum(
                fields.get("clause").text(),
                fields.get("day").share(),
                fields.get("month").share());
    }

    static Admission admission(Value mapping) {
        Fields fields = Fields.of(mapping, Grammar.ADMISSION);
        return new Admission(
                fields.get("clause").text(),
                fields.or("whole_program", Value::flag, false),
                fields.or("single_account", Value::flag, false),
                fields.optional("min_daily_turnover", Value::decimal),
                fields.or("exempt_places", places -> places.whole(0, 1000), 0),
                fields.optional("single_participant_until", Value::date));
    }
}
