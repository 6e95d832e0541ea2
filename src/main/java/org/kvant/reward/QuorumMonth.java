package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.kvant.program.Quorum;

/** A participant's dates under a program with quorums, and how many of them must be met. */
public record QuorumMonth(Quorum rule, NavigableMap<LocalDate, Day> days, int datesNeeded) {
    /**
     * One date.
     *
     * @param instrumentsMet those met in all their quanta
     * @param total all the program's instruments
     */
    public record Day(LocalDate date, Set<String> instrumentsMet, int total, int needed, Status status) {}

    static QuorumMonth of(Quorum rule, List<InstrumentMonth> instruments) {
        Map<LocalDate, List<Unit>> byDate = new TreeMap<>();
        for (InstrumentMonth instrument : instruments) {
            instrument
                    .units()
                    .forEach(unit -> byDate.computeIfAbsent(unit.date(), date -> new ArrayList<>())
                            .add(unit));
        }
        NavigableMap<LocalDate, Day> days = new TreeMap<>();
        byDate.forEach((date, units) -> days.put(date, day(rule, units)));
        return new QuorumMonth(
                rule, Collections.unmodifiableNavigableMap(days), Exact.atLeast(rule.month(), days.size()));
    }

    private static Day day(Quorum rule, List<Unit> units) {
        Map<String, Status> worst = new HashMap<>();
        units.forEach(unit -> worst.merge(unit.instrument(), unit.status(), QuorumMonth::worse));
        Set<String> met = new HashSet<>(worst.keySet());
        met.removeIf(instrument -> worst.get(instrument) != Status.MET);
        // An excused instrument helps the date to its quorum, but earns nothing itself.
        int counted = met.size() + Collections.frequency(worst.values(), Status.EXCUSED);
        List<Status> undecided = worst.values().stream()
                .filter(status -> !status.isKnown())
                .sorted()
                .toList();
        int total = units.get(0).program().instruments().size();
        int needed = Exact.atLeast(rule.day(), total);
        Status status;
        if (counted >= needed) {
            status = Status.MET;
        } else if (counted + undecided.size() >= needed) {
            status = undecided.get(0);
        } else {
            status = worst.containsValue(Status.NO_REPORT) ? Status.NO_REPORT : Status.MISSED;
        }
        return new Day(units.get(0).date(), Set.copyOf(met), total, needed, status);
    }

    private static Status worse(Status one, Status other) {
        if (one.isMiss() || other.isMiss()) {
            return one.isMiss() ? one : other;
        }
        return !one.isKnown() || other == Status.MET ? one : other;
    }

    public int datesMet() {
        return (int)
                days.values().stream().filter(day -> day.status() == Status.MET).count();
    }

    /** How many more dates may fail; below zero once the month is lost. */
    public int left() {
        return (int) days.values().stream()
                        .filter(day -> !day.status().isMiss())
                        .count()
                - datesNeeded;
    }

    public boolean earns(String instrument, LocalDate date) {
        Day day = days.get(date);
        return day != null && day.status() == Status.MET && day.instrumentsMet().contains(instrument);
    }
}
