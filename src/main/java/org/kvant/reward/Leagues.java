package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.kvant.program.Payment;
import org.kvant.program.Presence;
import org.kvant.program.Program;

/** Rates and ranks everyone who is obliged in one instrument of one program, or in any for a ranking over the program. */
final class Leagues {
    private static final Comparator<LeagueTable.Entry> BEST_FIRST = Comparator.comparing(
                    (LeagueTable.Entry entry) -> entry.rating().rounded())
            .thenComparingLong(LeagueTable.Entry::passiveVolume)
            .reversed()
            .thenComparing(LeagueTable.Entry::participant);

    private record Slot(String instrument, LocalDate date, int quantum) {}

    private record Rival(Earnings earnings, Map<Slot, List<Unit>> slots) {}

    private final MatchedVolumes matched;
    private final List<Rival> rivals = new ArrayList<>();
    private final Map<Slot, Long> totalVolume = new HashMap<>();

    private final Map<Slot, Long> totalInterest = new HashMap<>();

    private Leagues(List<Earnings> field, Payment.Prize rule, MatchedVolumes matched) {
        this.matched = matched;
        for (Earnings earnings : field) {
            Map<Slot, List<Unit>> slots = new LinkedHashMap<>();
            for (Unit unit : earnings.instrument().units()) {
                if (rule.scope().covers(unit.instrument())) {
                    slots.computeIfAbsent(
                                    new Slot(unit.instrument(), unit.date(), unit.quantum()),
                                    slot -> new ArrayList<>(2))
                            .add(unit);
                }
            }
            slots.forEach((slot, units) -> {
                totalVolume.merge(slot, passiveVolume(earnings, units), Long::sum);
                totalInterest.merge(slot, openInterest(earnings, units), Long::sum);
            });
            rivals.add(new Rival(earnings, slots));
        }
    }

    static List<LeagueTable> of(List<Earnings> field, MatchedVolumes matched) {
        InstrumentMonth latest = field.stream()
                .map(Earnings::instrument)
                .max(Comparator.comparing(
                        month -> month.units().get(month.units().size() - 1).date()))
                .orElse(null);
        if (latest == null) {
            return List.of();
        }
        List<LeagueTable> tables = new ArrayList<>();
        for (Payment.Prize rule : latest.terms().payments(Payment.Prize.class)) {
            if (latest.isWhole()
                    ? rule.perProgram()
                    : !rule.perProgram() && rule.scope().covers(latest.code())) {
                Leagues leagues = new Leagues(field, rule, matched);
                rule.leagues()
                        .forEach(league -> tables.add(new LeagueTable(
                                latest.terms().id(),
                                latest.code(),
                                rule,
                                league,
                                leagues.ranked(rule, league),
                                leagues.withoutOpenInterest(rule, league))));
            }
        }
        return tables.stream().filter(table -> !table.entries().isEmpty()).toList();
    }

    private List<LocalDate> withoutOpenInterest(Payment.Prize rule, Payment.League league) {
        Set<LocalDate> dates = new TreeSet<>();
        for (Rival rival : rivals) {
            Background background = rival.earnings().month().background();
            if (!background.tradingDays().isEmpty()) {
                rival.slots().values().stream()
                        .flatMap(List::stream)
                        .filter(unit -> league.quanta().contains(unit.quantum())
                                && unit.status().isKnown()
                                && unit.first().known().isPresent())
                        .filter(unit ->
                                rates(unit, rule).weights().openInterest().signum() > 0
                                        && background.position(unit.first()).isEmpty())
                        .forEach(unit -> dates.add(background.tradingDays().getOrDefault(unit.date(), unit.date())));
            }
        }
        return List.copyOf(dates);
    }

    private static Payment.Prize rates(Unit unit, Payment.Prize monthRule) {
        return prize(unit.program(), unit.instrument()).orElse(monthRule);
    }

    private static Optional<Payment.Prize> prize(Program program, String instrument) {
        return program.payments(Payment.Prize.class).stream()
                .filter(prize -> prize.scope().covers(instrument))
                .findFirst();
    }

    private List<LeagueTable.Entry> ranked(Payment.Prize rule, Payment.League league) {
        List<LeagueTable.Entry> sorted = rivals.stream()
                .filter(rival -> rival.slots().keySet().stream()
                        .anyMatch(slot -> league.quanta().contains(slot.quantum())))
                .map(rival -> entry(rival, rule, league))
                .sorted(BEST_FIRST)
                .toList();
        List<LeagueTable.Entry> ranked = new ArrayList<>();
        for (LeagueTable.Entry entry : sorted) {
            if (takesPlace(entry)) {
                ranked.add(new LeagueTable.Entry(
                        entry.participant(),
                        ranked.size() + 1,
                        entry.rating(),
                        entry.passiveVolume(),
                        true,
                        entry.reported(),
                        entry.points(),
                        entry.quantaOpen()));
            }
        }
        sorted.stream().filter(entry -> !takesPlace(entry)).forEach(ranked::add);
        return List.copyOf(ranked);
    }

    private static boolean takesPlace(LeagueTable.Entry entry) {
        return entry.rendered() && entry.rating().rounded().signum() > 0;
    }

    private LeagueTable.Entry entry(Rival rival, Payment.Prize rule, Payment.League league) {
        Earnings earnings = rival.earnings();
        List<LeagueTable.Points> points = new ArrayList<>();
        int open = 0;
        boolean reported = false;
        ParticipantMonth month = earnings.month();
        Set<String> served = earnings.parts().stream()
                .filter(part -> league.quanta().stream()
                        .allMatch(quantum -> month.whyLost(part, quantum).isEmpty()))
                .map(InstrumentMonth::code)
                .collect(Collectors.toSet());
        boolean rendered = rival.slots().keySet().stream()
                .anyMatch(slot -> league.quanta().contains(slot.quantum()) && served.contains(slot.instrument()));
        for (Map.Entry<Slot, List<Unit>> slot : rival.slots().entrySet()) {
            // A lost instrument adds nothing to a rating over the program.
            if (league.quanta().contains(slot.getKey().quantum())
                    && (!rendered || served.contains(slot.getKey().instrument()))) {
                List<Unit> known = slot.getValue().stream()
                        .filter(unit -> unit.status().isKnown())
                        .toList();
                if (!known.isEmpty()) {
                    points.add(points(earnings, slot.getKey(), known, rule));
                    reported |= known.get(0).status() != Status.NO_REPORT;
                } else if (slot.getValue().stream()
                        .anyMatch(unit -> unit.status().isOpen())) {
                    open++;
                }
            }
        }
        return new LeagueTable.Entry(
                month.id(),
                null,
                points.stream().map(LeagueTable.Points::rating).reduce(Rating.ZERO, Rating::plus),
                points.stream().mapToLong(LeagueTable.Points::passiveVolume).sum(),
                rendered,
                reported,
                List.copyOf(points),
                open);
    }

    private LeagueTable.Points points(Earnings earnings, Slot slot, List<Unit> units, Payment.Prize monthRule) {
        Payment.Prize rates = rates(units.get(0), monthRule);
        long present = 0;
        long total = 0;
        double tightness = 0;
        int count = 0;
        for (Unit unit : units) {
            for (Outcome outcome : unit.outcomes()) {
                present += outcome.presentNanos();
                total += outcome.obligation().hours().nanos();
                tightness += outcome.measurement() == null
                        ? 0
                        : outcome.measurement().tightness();
                count++;
            }
        }
        long volume = passiveVolume(earnings, units);
        long everyones = totalVolume.getOrDefault(slot, 0L);
        long allInterest = totalInterest.getOrDefault(slot, 0L);
        Rating rating = new Rating(
                rates.weights().time().doubleValue() * timeFactor(rates, present, total) * present / total,
                everyones == 0 ? 0 : rates.weights().volume().doubleValue() * volume / everyones,
                rates.weights().spread().doubleValue() * tightness / count,
                allInterest == 0
                        ? 0
                        : rates.weights().openInterest().doubleValue() * openInterest(earnings, units) / allInterest);
        return new LeagueTable.Points(slot.date(), slot.quantum(), rating, volume);
    }

    private static double timeFactor(Payment.Prize rates, long presentNanos, long totalNanos) {
        for (Payment.Step step : rates.timeFactors()) {
            if (presentNanos >= new Presence.Share(step.from()).nanosOf(totalNanos)) {
                return step.factor().doubleValue();
            }
        }
        throw new IllegalStateException("the last step starts at zero");
    }

    private long passiveVolume(Earnings earnings, List<Unit> units) {
        long volume = 0;
        for (Unit unit : units) {
            volume += matched.netPassive(earnings.month().id(), unit);
        }
        return volume;
    }

    private static long openInterest(Earnings earnings, List<Unit> units) {
        Background background = earnings.month().background();
        return background.positions().isEmpty()
                ? 0
                : units.stream()
                        .flatMap(unit -> unit.outcomes().stream())
                        .mapToLong(outcome ->
                                background.position(outcome.obligation()).orElse(0L))
                        .sum();
    }
}
