package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.obligation.Obligation;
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
    static InstrumentMonth of(
            Program lastVersion, List<Unit> units, Map<LocalDate, Long> volume, Background background) {
        Unit last = units.get(units.size() - 1);
        Program terms = lastVersion.instrument(last.instrument()).isPresent() ? lastVersion : last.program();
        return new InstrumentMonth(last.row().instrument(), terms, units, counters(terms, units, background), volume);
    }

    private static List<MissCounter> counters(Program terms, List<Unit> units, Background background) {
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
                                    List.of(),
                                    allowed(allowed, key.quantum(), units, background),
                                    0,
                                    0)
                            .over(counted)));
        });
        return List.copyOf(counters);
    }

    private static int allowed(MissRule.Allowance allowance, int quantum, List<Unit> units, Background background) {
        long own = units.stream()
                .filter(unit -> unit.quantum() == quantum)
                .map(Unit::date)
                .distinct()
                .count();
        if (allowance instanceof MissRule.ShareOfDates dates) {
            return dates.share().multiply(BigDecimal.valueOf(own)).intValue();
        }
        long forgone = background.forgone().stream()
                .filter(obligation -> obligation.quantum() == quantum
                        && obligation.instrument().equals(units.get(0).instrument()))
                .map(Obligation::date)
                .distinct()
                .count();
        return (int) (((MissRule.Count) allowance).misses() * own / (own + forgone));
    }

    private static Optional<MissRule.Allowance> allowance(Program program, int quantum) {
        return Optional.ofNullable(program.misses()).map(rule -> rule.allowed().get(quantum));
    }

    /** Whether it stands for all the participant's instruments together. */
    public boolean isWhole() {
        return instrument.isWhole();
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

    InstrumentMonth perfect(Background background) {
        return of(terms, units.stream().map(Unit::perfect).toList(), volume, background);
    }

    InstrumentMonth asOf(Horizon horizon) {
        Map<LocalDate, Long> seen = new TreeMap<>(volume);
        seen.keySet().removeIf(date -> !horizon.sees(date));
        List<Unit> then = units.stream().map(unit -> unit.asOf(horizon)).toList();
        return new InstrumentMonth(
                instrument,
                terms,
                then,
                counters.stream().map(counter -> counter.over(then)).toList(),
                seen);
    }
}
