package org.kvant.program.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** A YAML mapping with a closed set of keys: a misspelt key would otherwise change money in silence. */
final class Fields {
    /** What follows the comma of "0,5%" is read as a key. */
    private static final Pattern DECIMALS = Pattern.compile("\\d+%?");

    private final Value whole;
    private final Map<String, Value> values;

    private Fields(Value whole, Map<String, Value> values) {
        this.whole = whole;
        this.values = values;
    }

    record Entry(Value key, Value value) {}

    static Fields of(Value mapping, Shape.Mapping shape) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Entry entry : entries(mapping)) {
            String key = entry.key().text();
            if (shape.keys().containsKey(key)) {
                values.put(key, entry.value());
            } else {
                entry.key()
                        .report(
                                DECIMALS.matcher(key).matches()
                                        ? Message.of("program.comma", key)
                                        : Message.of(
                                                "program.unknown-key",
                                                key,
                                                String.join(", ", shape.keys().keySet())));
            }
        }
        return new Fields(mapping, values);
    }

    static List<Entry> entries(Value mapping) {
        if (!(mapping.node() instanceof MappingNode node)) {
            throw mapping.expected("program.a-mapping");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (NodeTuple pair : node.getValue()) {
            Value key = new Value(mapping.faults(), mapping.label(), pair.getKeyNode());
            Value value = new Value(mapping.faults(), Message.of("terms.plain", key.text()), pair.getValueNode());
            if (entries.putIfAbsent(key.text(), new Entry(key, value)) != null) {
                key.report(Message.of("program.twice", key.text()));
            }
        }
        return List.copyOf(entries.values());
    }

    Fields over(@Nullable Fields defaults) {
        if (defaults == null) {
            return this;
        }
        Map<String, Value> merged = new LinkedHashMap<>(defaults.values);
        merged.putAll(values);
        return new Fields(whole, merged);
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    /** Notes each of the keys that is absent, and not only the first. */
    void require(List<String> keys) {
        keys.stream().filter(key -> !has(key)).forEach(key -> whole.report(Message.of("program.missing-key", key)));
    }

    Value get(String key) {
        return find(key).orElseThrow(() -> refusal(Message.of("program.missing-key", key)));
    }

    <T> @Nullable T optional(String key, Function<Value, T> reader) {
        return find(key).map(reader).orElse(null);
    }

    <T> T or(String key, Function<Value, T> reader, T fallback) {
        return find(key).map(reader).orElse(fallback);
    }

    /** Empty if the key is absent. */
    <T> List<T> list(String key, Function<Value, T> reader) {
        return find(key).stream()
                .flatMap(value -> value.items().stream())
                .map(reader)
                .toList();
    }

    void refuseAny(Message why, String... keys) {
        Stream.of(keys).filter(this::has).forEach(key -> whole.report(Message.of("program.key-refused", key, why)));
    }

    Bilingual bilingual() {
        return new Bilingual(get("ru").text(), get("en").text());
    }

    YamlFault refusal(Message reason) {
        return whole.refusal(reason);
    }

    private Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key)).filter(value -> !value.isNone());
    }
}
