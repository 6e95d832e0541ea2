package org.kvant.program.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.kvant.text.Message;

/** What a part of a program file looks like, whatever the rest says. */
sealed interface Shape {
    /** Notes every fault of form in the value, and beneath it. */
    default void check(Value value) {
        value.faults().check(() -> inspect(value));
    }

    void inspect(Value value);

    record Scalar(Consumer<Value> reader) implements Shape {
        @Override
        public void inspect(Value value) {
            reader.accept(value);
        }
    }

    record ListOf(Shape item, boolean mayBeEmpty) implements Shape {
        @Override
        public void inspect(Value value) {
            if (!mayBeEmpty || !value.isEmptyList()) {
                value.items().forEach(item::check);
            }
        }
    }

    /** A closed set of keys, in the order in which they are offered. */
    record Mapping(Map<String, Shape> keys, List<String> required) implements Shape {
        static final Mapping EMPTY = new Mapping(Map.of(), List.of());

        Mapping may(String key, Shape shape) {
            Map<String, Shape> more = new LinkedHashMap<>(keys);
            more.put(key, shape);
            return new Mapping(more, required);
        }

        Mapping must(String key, Shape shape) {
            return new Mapping(
                    may(key, shape).keys(),
                    Stream.concat(required.stream(), Stream.of(key)).toList());
        }

        @Override
        public void inspect(Value value) {
            Fields fields = Fields.of(value, this);
            keys.forEach((key, shape) -> {
                if (fields.has(key)) {
                    shape.check(fields.get(key));
                }
            });
            fields.require(required);
        }
    }

    /**
     * A mapping whose keys are data.
     *
     * @param name names the messages that say what its keys and its values are
     */
    record Keyed(String name, Shape key, Shape value) implements Shape {
        List<Fields.Entry> entries(Value mapping) {
            return Fields.entries(mapping).stream()
                    .map(entry -> new Fields.Entry(
                            new Value(
                                    mapping.faults(),
                                    Message.of("program.key-of-" + name),
                                    entry.key().node()),
                            new Value(
                                    mapping.faults(),
                                    Message.of(
                                            "program.value-of-" + name,
                                            entry.key().text()),
                                    entry.value().node())))
                    .toList();
        }

        @Override
        public void inspect(Value mapping) {
            for (Fields.Entry entry : entries(mapping)) {
                key.check(entry.key());
                value.check(entry.value());
            }
        }
    }

    /** A payment, whose keys depend on its kind. */
    record ByKind(Map<PaymentReader.Kind, Mapping> kinds) implements Shape {
        Mapping of(Value payment) {
            return Objects.requireNonNull(kinds.get(PaymentReader.kind(payment)));
        }

        @Override
        public void inspect(Value value) {
            of(value).inspect(value);
        }
    }
}
