package org.kvant.program.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.yaml.ProgramFaults;
import org.kvant.text.Language;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A program's text as grids of fields, and the way back from typed values to the text. */
public final class ProgramForm {
    private final YamlPosition root;
    private final FormTableBuilder builder;
    private final Language language;

    /** Refuses a text that is not YAML. Each fault of the text is shown at its field, if it has one. */
    public ProgramForm(String yaml, @Nullable Refusal fault, Language language) {
        this.language = language;
        root = ProgramText.editable(yaml);
        builder = new FormTableBuilder(ProgramFaults.in(fault));
        new FormLayout(root, builder).addAll();
    }

    public List<FormTable> grids() {
        return builder.grids();
    }

    /** Those of the sent values that differ from the text. */
    public Map<String, String> edits(Map<String, String> sent) {
        Map<String, String> edits = new LinkedHashMap<>();
        fields().forEach(field -> {
            String typed = sent.get(field.name());
            if (typed != null && !YamlNotation.tidy(typed).equals(YamlNotation.tidy(field.value()))) {
                edits.put(field.name(), YamlNotation.tidy(typed));
            }
        });
        return edits;
    }

    /** An empty value removes the key, so that its default holds. */
    public String with(Map<String, String> sent) {
        String text = root.yaml();
        for (Map.Entry<String, String> edit : edits(sent).entrySet()) {
            YamlPosition spot = spot(edit.getKey()).in(text);
            String former = fields().filter(field -> field.name().equals(edit.getKey()))
                    .map(field -> field.value().isEmpty() ? field.inherited() : field.value())
                    .findFirst()
                    .orElse("");
            text = edit.getValue().isEmpty()
                    ? Splices.remove(spot)
                    : Splices.set(spot, YamlNotation.of(spot).write(edit.getValue(), former, language));
        }
        return text;
    }

    public String withRowCopied(Map<String, String> sent, String line) {
        return Splices.duplicate(row(sent, line).row()).yaml();
    }

    public String withRowRemoved(Map<String, String> sent, String line) {
        return row(sent, line).removed();
    }

    public String withInstrumentDropped(Map<String, String> sent, String line) {
        return InstrumentEdits.drop(with(sent), spot(line).at("code").text());
    }

    /** Of a payment's line or a quantum's. */
    public String withRuleDropped(Map<String, String> sent, String line) {
        YamlPosition rule = spot(line).in(with(sent));
        if (line.startsWith("hours/") && rule.isMapping()) {
            return RuleEdits.dropQuantum(rule);
        }
        if (!rule.at("kind").exists() || !rule.at("clause").exists()) {
            throw noSuchLine();
        }
        return Splices.prune(rule);
    }

    private Stream<FormTable.Field> fields() {
        return grids().stream().flatMap(grid -> grid.lines().stream()).flatMap(line -> line.fields().stream());
    }

    private TableRow row(Map<String, String> sent, String line) {
        YamlPosition row = spot(line).in(with(sent));
        return TableRow.all(root.in(row.yaml())).stream()
                .filter(each -> row.exists() && each.row().start() == row.start())
                .findFirst()
                .orElseThrow(ProgramForm::noSuchLine);
    }

    private YamlPosition spot(String name) {
        return builder.spot(name).orElseThrow(ProgramForm::noSuchLine);
    }

    private static Refusal noSuchLine() {
        return new Refusal(Message.of("program.no-such-line"));
    }
}
