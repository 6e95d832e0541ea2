package org.kvant.program.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** A YAML mapping with a closed set of keys: a misspelt key would otherwise change money in silence. */
final class Fields {
    /** Cancels a default that a row would inherit. */
    private static final String NONE = "none";

    private final Value whole;
    private final Map<String, Value> values;

    private Fields(Value whole, Map<String, Value> values) {
        this.whole = whole;
        this.values = values;
    }

    record Entry(Value key, Value value) {}

    static Fields of(Value mapping, List<String> keys) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Entry entry : entries(mapping)) {
            if (!keys.contains(entry.key().text())) {
                throw entry.key()
                        .refusal(Message.of("program.unknown-key", entry.key().text(), String.join(", ", keys)));
            }
            values.put(entry.key().text(), entry.value());
        }
        return new Fields(mapping, values);
    }

    static Fields of(Value mapping, String... keys) {
        return of(mapping, List.of(keys));
    }

    /** The pairs of a mapping whose keys are data. */
    static List<Entry> entries(Value mapping) {
        if (!(mapping.node() instanceof MappingNode node)) {
            throw mapping.expected("program.a-mapping");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (NodeTuple pair : node.getValue()) {
            Value key = new Value(mapping.file(), mapping.key(), pair.getKeyNode());
            Value value = new Value(mapping.file(), key.text(), pair.getValueNode());
            if (entries.put(key.text(), new Entry(key, value)) != null) {
                throw key.refusal(Message.of("program.twice", key.text()));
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

    Bilingual bilingual() {
        return new Bilingual(get("ru").text(), get("en").text());
    }

    Refusal refusal(Message reason) {
        return whole.refusal(reason);
    }

    private Optional<Value> find(String key) {
        return Optional.ofNullable(values.get(key))
                .filter(value -> !(value.node() instanceof ScalarNode scalar
                        && scalar.getValue().equals(NONE)));
    }
}
