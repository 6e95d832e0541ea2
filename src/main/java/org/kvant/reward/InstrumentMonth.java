package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kvant.program.Instrument;
import org.kvant.program.MissRule;
import org.kvant.program.Program;

/**
 * One participant's month in one instrument.
 *
 * @param terms the version that gives the month's allowances, caps and prizes
 * @param units by date
 * @param volume traded in all the instrument's contracts; counted only where a payment has a volume threshold
 */
public record InstrumentMonth(
        Instrument instrument,
        Program terms,
        List<Unit> units,
        List<MissCounter> counters,
        Map<LocalDate, Long> volume) {

    private record Counted(int quantum, int expiry) {}

    /** An instrument dropped during the month keeps the terms of the last version that had it. */
    static InstrumentMonth of(Program lastVersion, List<Unit> units, Map<LocalDate, Long> volume) {
        Unit last = units.get(units.size() - 1);
        Program terms = lastVersion.instrument(last.instrument()).isPresent() ? lastVersion : last.program();
        return new InstrumentMonth(last.row().instrument(), terms, units, counters(terms, units), volume);
    }

    private static List<MissCounter> counters(Program terms, List<Unit> units) {
        MissRule rule = terms.misses();
        if (rule == null) {
            return List.of();
        }
        boolean perExpiry = rule.countedPer() == MissRule.Counted.EXPIRY;
        Map<Counted, List<Unit>> grouped = units.stream()
                .collect(Collectors.groupingBy(
                        unit -> new Counted(unit.quantum(), perExpiry ? unit.expiry() : 0),
                        () -> new TreeMap<>(
                                Comparator.comparingInt(Counted::quantum).thenComparingInt(Counted::expiry)),
                        Collectors.toList()));
        List<MissCounter> counters = new ArrayList<>();
        grouped.forEach((key, counted) -> {
            Unit last = counted.get(counted.size() - 1);
            allowance(terms, key.quantum())
                    .or(() -> allowance(last.program(), key.quantum()))
                    .ifPresent(allowed -> counters.add(new MissCounter(
                            last.instrument(),
                            key.quantum(),
                            perExpiry ? key.expiry() : null,
                            dates(counted, Status::isMiss),
                            allowed,
                            dates(counted, Status::isKnown).size(),
                            dates(counted, Status::isOpen).size())));
        });
        return List.copyOf(counters);
    }

    private static Optional<Integer> allowance(Program program, int quantum) {
        return Optional.ofNullable(program.misses()).map(rule -> rule.allowed().get(quantum));
    }

    private static List<LocalDate> dates(List<Unit> units, Predicate<Status> status) {
        return units.stream()
                .filter(unit -> status.test(unit.status()))
                .map(Unit::date)
                .distinct()
                .toList();
    }

    public String code() {
        return instrument.code();
    }

    public long totalVolume() {
        return volume.values().stream().mapToLong(Long::longValue).sum();
    }

    public boolean has(Status status) {
        return units.stream().flatMap(unit -> unit.outcomes().stream()).anyMatch(outcome -> outcome.status() == status);
    }

    InstrumentMonth perfect() {
        return of(terms, units.stream().map(Unit::perfect).toList(), volume);
    }

    InstrumentMonth asOf(Horizon horizon) {
        Map<LocalDate, Long> seen = new TreeMap<>(volume);
        seen.keySet().removeIf(date -> !horizon.sees(date));
        return of(terms, units.stream().map(unit -> unit.asOf(horizon)).toList(), seen);
    }
}
