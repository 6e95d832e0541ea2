package org.kvant.program;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Every program with its dated versions. Of two versions with one date, the higher number holds. */
public final class Programs {
    private static final Comparator<ProgramVersion> OLDEST_FIRST = Comparator.comparing(
                    ProgramVersion::effectiveFrom, Comparator.nullsFirst(Comparator.<LocalDate>naturalOrder()))
            .thenComparingInt(ProgramVersion::number);

    private final Map<String, List<ProgramVersion>> byId = new TreeMap<>();

    public Programs(Collection<ProgramVersion> versions) {
        versions.stream()
                .sorted(OLDEST_FIRST)
                .forEach(version -> byId.computeIfAbsent(version.program().id(), id -> new ArrayList<>())
                        .add(version));
    }

    public List<String> ids() {
        return List.copyOf(byId.keySet());
    }

    public List<ProgramVersion> all() {
        return byId.values().stream().flatMap(List::stream).toList();
    }

    /** Oldest first; empty for an unknown program. */
    public List<ProgramVersion> versions(String id) {
        return List.copyOf(byId.getOrDefault(id, List.of()));
    }

    public Optional<ProgramVersion> inForce(String id, LocalDate date) {
        return versions(id).stream().filter(version -> version.inForceBy(date)).max(OLDEST_FIRST);
    }

    /** The version in force, or the first to come if none is yet: for names and tables, never for money. */
    public Program nearest(String id, LocalDate date) {
        return inForce(id, date).orElseGet(() -> versions(id).get(0)).program();
    }
}
