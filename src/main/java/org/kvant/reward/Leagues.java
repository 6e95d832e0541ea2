package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.program.Payment;
import org.kvant.program.Presence;
import org.kvant.program.Program;

/** Rates and ranks everyone who is obliged in one instrument of one program. */
final class Leagues {
    private static final Comparator<LeagueTable.Entry> BEST_FIRST = Comparator.comparing(
                    (LeagueTable.Entry entry) -> entry.rating().rounded())
            .thenComparingLong(LeagueTable.Entry::passiveVolume)
            .reversed()
            .thenComparing(LeagueTable.Entry::participant);

    private record Slot(LocalDate date, int quantum) {}

    private record Rival(Earnings earnings, Map<Slot, List<Unit>> slots) {}

    private final MatchedVolumes matched;
    private final List<Rival> rivals = new ArrayList<>();
    private final Map<Slot, Long> totalVolume = new HashMap<>();

    private Leagues(List<Earnings> field, MatchedVolumes matched) {
        this.matched = matched;
        for (Earnings earnings : field) {
            Map<Slot, List<Unit>> slots = new LinkedHashMap<>();
            for (Unit unit : earnings.instrument().units()) {
                slots.computeIfAbsent(new Slot(unit.date(), unit.quantum()), slot -> new ArrayList<>(2))
                        .add(unit);
            }
            slots.forEach((slot, units) -> totalVolume.merge(slot, passiveVolume(earnings, units), Long::sum));
            rivals.add(new Rival(earnings, slots));
        }
    }

    static List<LeagueTable> of(List<Earnings> field, MatchedVolumes matched) {
        Optional<InstrumentMonth> latest = field.stream()
                .map(Earnings::instrument)
                .max(Comparator.comparing(
                        month -> month.units().get(month.units().size() - 1).date()));
        Optional<Payment.Prize> prize = latest.flatMap(month -> prize(month.terms(), month.code()));
        if (prize.isEmpty()) {
            return List.of();
        }
        Leagues leagues = new Leagues(field, matched);
        return prize.get().leagues().stream()
                .map(league -> new LeagueTable(
                        latest.get().terms().id(),
                        latest.get().code(),
                        prize.get(),
                        league,
                        leagues.ranked(prize.get(), league)))
                .filter(table -> !table.entries().isEmpty())
                .toList();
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
        for (Map.Entry<Slot, List<Unit>> slot : rival.slots().entrySet()) {
            if (league.quanta().contains(slot.getKey().quantum())) {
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
        ParticipantMonth month = earnings.month();
        boolean rendered = month.notRendered(earnings.instrument()).isEmpty()
                && league.quanta().stream()
                        .allMatch(quantum ->
                                month.notServed(earnings.instrument(), quantum).isEmpty());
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
        Payment.Prize rates =
                prize(units.get(0).program(), units.get(0).instrument()).orElse(monthRule);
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
        Rating rating = new Rating(
                rates.weights().time().doubleValue() * timeFactor(rates, present, total) * present / total,
                everyones == 0 ? 0 : rates.weights().volume().doubleValue() * volume / everyones,
                rates.weights().spread().doubleValue() * tightness / count);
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
            for (Outcome outcome : unit.outcomes()) {
                long passive = unit.status().isKnown() ? outcome.trading().passiveVolume() : 0;
                if (passive > 0) {
                    volume += Math.max(0, passive - matched.of(earnings.month().id(), outcome.obligation()));
                }
            }
        }
        return volume;
    }
}
