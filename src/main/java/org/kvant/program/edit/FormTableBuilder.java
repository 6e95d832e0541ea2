package org.kvant.program.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.program.yaml.YamlFault;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Lays mappings of the text out as lines of a grid, and remembers the spot behind each name. */
final class FormTableBuilder {
    private static final Set<String> NUMBERED = Set.of("expiry", "expiries", "quanta");

    private final List<Refusal> faults;
    private final Map<String, YamlPosition> spots = new HashMap<>();
    private final List<FormTable> grids = new ArrayList<>();

    /** One mapping, to become a line. */
    record Source(
            String name, Message label, YamlPosition mapping, boolean removable, UnaryOperator<String> inherited) {
        Source(String name, Message label, YamlPosition mapping) {
            this(name, label, mapping, false, key -> "");
        }
    }

    FormTableBuilder(List<Refusal> faults) {
        this.faults = faults;
    }

    List<FormTable> grids() {
        return List.copyOf(grids);
    }

    Optional<YamlPosition> spot(String name) {
        return Optional.ofNullable(spots.get(name));
    }

    void add(FormTable.Kind kind, Message title, List<String> keys, List<Source> sources) {
        add(kind, title, keys, FormTableBuilder::heading, sources);
    }

    static Message heading(String key) {
        return Message.of((NUMBERED.contains(key) ? "terms.heading-" : "terms.") + key.replace('_', '-'));
    }

    void add(
            FormTable.Kind kind,
            Message title,
            List<String> keys,
            Function<String, Message> heading,
            List<Source> sources) {
        List<FormTable.Line> lines = sources.stream()
                .filter(source -> source.mapping().isMapping())
                .map(source -> line(source, keys))
                .toList();
        if (!lines.isEmpty() && !keys.isEmpty()) {
            grids.add(new FormTable(kind, title, keys.stream().map(heading).toList(), lines));
        }
    }

    private FormTable.Line line(Source source, List<String> keys) {
        String name = source.name();
        while (spots.putIfAbsent(name, source.mapping()) != null) {
            name += "+";
        }
        List<FormTable.Field> fields = new ArrayList<>();
        List<Message> unplaced = new ArrayList<>(reasonsAt(source.mapping()));
        for (String key : keys) {
            YamlPosition spot = source.mapping().at(key);
            spots.put(name + ":" + key, spot);
            Message error = Stream.concat(Stream.of(spot), spot.children().stream())
                    .map(each -> joined(reasonsAt(each)))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (unplaced.remove(Message.of("program.missing-key", key))) {
                error = Message.of("portal.required");
            }
            fields.add(new FormTable.Field(
                    name + ":" + key,
                    spot.text(),
                    source.inherited().apply(key),
                    YamlNotation.of(spot).isNumeric(),
                    options(spot),
                    error));
        }
        return new FormTable.Line(name, source.label(), source.removable(), fields, joined(unplaced));
    }

    private static List<FormTable.Option> options(YamlPosition spot) {
        List<String> words = switch (spot.step()) {
            case "per" -> List.of("instrument", "program");
            case "each" -> List.of("month", "day");
            case "series" -> List.of("monthly", "weekly", "all");
            case "scored" -> List.of("true", "false");
            case "perpetual", "prorate", "quote_sized_only", "shared_mean" -> List.of("false", "true");
            default -> List.of();
        };
        List<FormTable.Option> options = new ArrayList<>();
        for (String word : words) {
            String label = word.equals("true") ? "yes" : word.equals("false") ? "no" : spot.step() + "-" + word;
            options.add(new FormTable.Option(
                    options.isEmpty() && !spot.text().equals(word) ? "" : word, Message.of("terms." + label)));
        }
        // A wrong value stays in sight until it is mended.
        if (!words.isEmpty() && !spot.text().isEmpty() && !words.contains(spot.text())) {
            options.add(new FormTable.Option(spot.text(), Message.of("terms.plain", spot.text())));
        }
        return options;
    }

    private List<Message> reasonsAt(YamlPosition spot) {
        return faults.stream()
                .filter(fault -> fault instanceof YamlFault located && spot.has(located))
                .map(Refusal::reason)
                .toList();
    }

    private static @Nullable Message joined(List<Message> reasons) {
        return reasons.stream()
                .reduce((some, next) -> Message.of("terms.pairs", some, next))
                .orElse(null);
    }
}
