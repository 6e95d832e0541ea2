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

/** Lays mappings of the text out as lines of a grid, and remembers the spot behind each name. */
final class GridBuilder {
    private static final Set<String> NUMBERED = Set.of("expiry", "expiries", "quanta");

    private final @Nullable YamlFault fault;
    private final Map<String, Spot> spots = new HashMap<>();
    private final List<Grid> grids = new ArrayList<>();

    /** One mapping, to become a line. */
    record Source(String name, Message label, Spot mapping, boolean removable, UnaryOperator<String> inherited) {
        Source(String name, Message label, Spot mapping) {
            this(name, label, mapping, false, key -> "");
        }
    }

    GridBuilder(@Nullable YamlFault fault) {
        this.fault = fault;
    }

    List<Grid> grids() {
        return List.copyOf(grids);
    }

    Optional<Spot> spot(String name) {
        return Optional.ofNullable(spots.get(name));
    }

    void add(Grid.Kind kind, Message title, List<String> keys, List<Source> sources) {
        add(kind, title, keys, GridBuilder::heading, sources);
    }

    private static Message heading(String key) {
        return Message.of((NUMBERED.contains(key) ? "terms.heading-" : "terms.") + key.replace('_', '-'));
    }

    void add(
            Grid.Kind kind, Message title, List<String> keys, Function<String, Message> heading, List<Source> sources) {
        List<Grid.Line> lines = sources.stream()
                .filter(source -> source.mapping().isMapping())
                .map(source -> line(source, keys))
                .toList();
        if (!lines.isEmpty() && !keys.isEmpty()) {
            grids.add(new Grid(kind, title, keys.stream().map(heading).toList(), lines));
        }
    }

    private Grid.Line line(Source source, List<String> keys) {
        String name = source.name();
        while (spots.putIfAbsent(name, source.mapping()) != null) {
            name += "+";
        }
        List<Grid.Field> fields = new ArrayList<>();
        for (String key : keys) {
            Spot spot = source.mapping().at(key);
            spots.put(name + ":" + key, spot);
            Message error = Stream.concat(Stream.of(spot), spot.children().stream())
                    .map(this::errorAt)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            fields.add(new Grid.Field(
                    name + ":" + key,
                    spot.text(),
                    source.inherited().apply(key),
                    Notation.of(spot).isNumeric(),
                    error));
        }
        return new Grid.Line(name, source.label(), source.removable(), fields, errorAt(source.mapping()));
    }

    private @Nullable Message errorAt(Spot spot) {
        return fault != null && spot.has(fault) ? fault.reason() : null;
    }
}
