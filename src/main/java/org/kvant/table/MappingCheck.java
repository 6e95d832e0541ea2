package org.kvant.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Headings;
import org.kvant.text.Message;

/** Lists what a mapping lacks. */
public final class MappingCheck {
    private MappingCheck() {}

    public static List<Message> problems(ColumnMapping mapping) {
        List<Message> problems = new ArrayList<>();
        for (Field field : mapping.layout().required()) {
            if (!mapping.columns().containsKey(field)) {
                problems.add(Message.of("report.mapping-no-column", field.title()));
            }
        }
        if (mapping.layout().fields().contains(Field.ACCOUNT)) {
            checkGiven(mapping, Field.ACCOUNT, mapping.account(), problems);
        }
        checkGiven(mapping, Field.CONTRACT, mapping.contract(), problems);
        checkColumns(mapping, problems);
        for (Map.Entry<Field, Map<String, Word>> words : mapping.words().entrySet()) {
            for (Map.Entry<String, Word> word : words.getValue().entrySet()) {
                if (word.getValue() == null || !word.getValue().fits(words.getKey())) {
                    problems.add(Message.of(
                            "report.mapping-no-meaning",
                            word.getKey(),
                            words.getKey().title()));
                }
            }
        }
        problems.addAll(problemsOfCodes(mapping));
        try {
            mapping.timeZone();
        } catch (DateTimeException e) {
            problems.add(Message.of("report.mapping-zone", String.valueOf(mapping.zone())));
        }
        return problems;
    }

    public static List<Message> problems(ColumnMapping mapping, TablePreview preview) {
        List<Message> problems = problems(mapping);
        for (Field field : mapping.layout().fields()) {
            for (String value : preview.valuesOf(mapping, field)) {
                if (!field.words().isEmpty() && mapping.meaning(field, value).isEmpty()) {
                    problems.add(Message.of("report.mapping-no-meaning", value, field.title()));
                } else if (field == Field.CONTRACT
                        && mapping.contractCode(value).isEmpty()) {
                    problems.add(Message.of("report.unnamed-contract", value));
                }
            }
        }
        if (preview.needsDate(mapping)
                && dateFor(mapping, preview.fingerprint(), preview.file()).isEmpty()) {
            problems.add(Message.of("report.no-date"));
        }
        return problems;
    }

    static List<Message> problemsOfCodes(ColumnMapping mapping) {
        List<Message> problems = new ArrayList<>();
        mapping.contracts().values().forEach(code -> checkLength(code, problems));
        return problems;
    }

    /** By the file's fingerprint, or by its name with as many of its folders as the mapping gives. */
    static Optional<LocalDate> dateFor(ColumnMapping mapping, String fingerprint, String file) {
        LocalDate date = mapping.dates().get(fingerprint);
        String name = "/" + file;
        for (int slash = 0; date == null && slash >= 0; slash = name.indexOf('/', slash + 1)) {
            date = mapping.dates().get(name.substring(slash + 1));
        }
        return Optional.ofNullable(date);
    }

    private static void checkColumns(ColumnMapping mapping, List<Message> problems) {
        Headings headings = Headings.named("", mapping.headings());
        List<Field> fields = mapping.layout().fields();
        Set<String> used = new HashSet<>();
        for (Field field : Field.values()) {
            String heading = mapping.columns().get(field);
            if (heading == null) {
                continue;
            }
            if (!fields.contains(field)) {
                problems.add(Message.of(
                        "report.mapping-other-layout",
                        field.title(),
                        mapping.layout().title()));
            } else if (!mapping.headings().isEmpty() && !headings.hasAll(heading)) {
                problems.add(Message.of("report.missing-column", heading));
            } else if (!used.add(Headings.key(heading))) {
                problems.add(Message.of("report.mapping-column-twice", heading));
            }
        }
    }

    private static void checkGiven(ColumnMapping mapping, Field field, @Nullable String given, List<Message> problems) {
        if (given != null) {
            checkLength(given, problems);
        } else if (!mapping.columns().containsKey(field)) {
            problems.add(Message.of("report.mapping-no-value", field.title()));
        }
    }

    private static void checkLength(String code, List<Message> problems) {
        if (!Cells.shown(code).equals(code)) {
            problems.add(Message.of("report.garbled", Cells.shown(code)));
        }
    }
}
