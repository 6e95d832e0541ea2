package org.kvant.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.kvant.event.Origin;

/** Adds up warnings by kind and source, keeping the first few examples. */
final class Warnings {
    static final int EXAMPLES = 3;
    private static final Comparator<Origin> FILE_ORDER =
            Comparator.comparing(Origin::file).thenComparingLong(Origin::line);

    private record Key(Warning.Kind kind, String source) {}

    private final Map<Key, Warning> byKey = new HashMap<>();

    void add(Warning.Kind kind, Origin origin) {
        add(new Warning(kind, origin.source(), 1, List.of(origin)));
    }

    void add(Warning warning) {
        byKey.merge(new Key(warning.kind(), warning.source()), warning, Warnings::sum);
    }

    List<Warning> list() {
        List<Warning> warnings = new ArrayList<>(byKey.values());
        warnings.sort(Comparator.comparing(Warning::source).thenComparing(Warning::kind));
        return List.copyOf(warnings);
    }

    private static Warning sum(Warning one, Warning other) {
        List<Origin> examples = one.examples().size() >= EXAMPLES
                ? one.examples()
                : Stream.concat(one.examples().stream(), other.examples().stream())
                        .distinct()
                        .sorted(FILE_ORDER)
                        .limit(EXAMPLES)
                        .toList();
        return new Warning(one.kind(), one.source(), one.count() + other.count(), examples);
    }
}
