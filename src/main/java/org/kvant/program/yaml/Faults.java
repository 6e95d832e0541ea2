package org.kvant.program.yaml;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The faults of one file. Reading goes on past each, so that its author learns of them all at once. */
final class Faults {
    private final String file;
    private final Map<Spot, YamlFault> found = new LinkedHashMap<>();
    private boolean partSkipped;

    /** A default is read once for each row that takes it, but is one fault. */
    private record Spot(int offset, Message reason) {}

    Faults(String file) {
        this.file = file;
    }

    String file() {
        return file;
    }

    void add(YamlFault fault) {
        found.putIfAbsent(new Spot(fault.start(), fault.reason()), fault);
    }

    /** Reads one part, or notes why it cannot be read. */
    <T> Optional<T> read(Supplier<@Nullable T> part) {
        try {
            return Optional.ofNullable(part.get());
        } catch (YamlFault fault) {
            add(fault);
            partSkipped = true;
            return Optional.empty();
        }
    }

    void check(Runnable part) {
        read(() -> {
            part.run();
            return true;
        });
    }

    /** Then what seems absent from the program may only be in that part, and is no fault of its own. */
    boolean partSkipped() {
        return partSkipped;
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    /** By line. */
    List<Refusal> all() {
        return List.copyOf(found.values().stream()
                .sorted(Comparator.comparingLong(YamlFault::line))
                .toList());
    }
}
