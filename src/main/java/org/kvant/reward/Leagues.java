package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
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
    private static final Comparator<Rated> BEST_FIRST = Comparator.comparing(Rated::rounded)
            .thenComparingLong(rated -> rated.entry().passiveVolume())
            .reversed()
            .thenComparing(rated -> rated.entry().participant());

    /** Rounding costs more than all else in a comparison, so it is done once. */
    private record Rated(LeagueTable.Entry entry, BigDecimal rounded) {
        boolean takesPlace() {
            return entry.rendered() && rounded.signum() > 0;
        }
    }

    private record Slot(String instrument, LocalDate date, int quantum) {}

    /** Of all rivals in one slot. */
    private static final class Totals {
        long volume;
        long interest;
    }

    /** One rival's units of one slot. */
    private record Part(Slot slot, List<Unit> units, long volume, long interest, Totals totals) {}

    private record Rival(Earnings earnings, List<Part> parts) {}

    private final List<Rival> rivals = new ArrayList<>();
    private final IdentityHashMap<Program, Map<String, Payment.Prize>> ratesByVersion = new IdentityHashMap<>();
    private final IdentityHashMap<Payment.Prize, Map<Long, long[]>> stepNanos = new IdentityHashMap<>();

    private Leagues(List<Earnings> field, Payment.Prize rule, MatchedVolumes matched) {
        Map<Slot, Totals> totals = new HashMap<>();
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
            List<Part> parts = new ArrayList<>(slots.size());
            slots.forEach((slot, units) -> {
                Part part = new Part(
                        slot,
                        units,
                        passiveVolume(earnings, units, matched),
                        openInterest(earnings, units),
                        totals.computeIfAbsent(slot, key -> new Totals()));
                part.totals().volume += part.volume();
                part.totals().interest += part.interest();
                parts.add(part);
            });
            rivals.add(new Rival(earnings, parts));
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
                rival.parts().stream()
                        .flatMap(part -> part.units().stream())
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

    private Payment.Prize rates(Unit unit, Payment.Prize monthRule) {
        return ratesByVersion
                .computeIfAbsent(unit.program(), version -> new HashMap<>())
                .computeIfAbsent(
                        unit.instrument(), code -> prize(unit.program(), code).orElse(monthRule));
    }

    private static Optional<Payment.Prize> prize(Program program, String instrument) {
        return program.payments(Payment.Prize.class).stream()
                .filter(prize -> prize.scope().covers(instrument))
                .findFirst();
    }

    private List<LeagueTable.Entry> ranked(Payment.Prize rule, Payment.League league) {
        List<Rated> sorted = rivals.stream()
                .filter(rival -> rival.parts().stream()
                        .anyMatch(part -> league.quanta().contains(part.slot().quantum())))
                .map(rival -> entry(rival, rule, league))
                .map(entry -> new Rated(entry, entry.rating().rounded()))
                .sorted(BEST_FIRST)
                .toList();
        List<LeagueTable.Entry> ranked = new ArrayList<>();
        for (Rated rated : sorted) {
            if (rated.takesPlace()) {
                LeagueTable.Entry entry = rated.entry();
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
        sorted.stream().filter(rated -> !rated.takesPlace()).map(Rated::entry).forEach(ranked::add);
        return List.copyOf(ranked);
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
        boolean rendered = rival.parts().stream()
                .map(Part::slot)
                .anyMatch(slot -> league.quanta().contains(slot.quantum()) && served.contains(slot.instrument()));
        for (Part part : rival.parts()) {
            // A lost instrument adds nothing to a rating over the program.
            if (league.quanta().contains(part.slot().quantum())
                    && (!rendered || served.contains(part.slot().instrument()))) {
                List<Unit> known = new ArrayList<>(part.units().size());
                boolean isOpen = false;
                for (Unit unit : part.units()) {
                    isOpen |= unit.status().isOpen();
                    if (unit.status().isKnown()) {
                        known.add(unit);
                    }
                }
                if (!known.isEmpty()) {
                    points.add(points(earnings, part, known, rule));
                    reported |= known.get(0).status() != Status.NO_REPORT;
                } else if (isOpen) {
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

    private LeagueTable.Points points(Earnings earnings, Part part, List<Unit> units, Payment.Prize monthRule) {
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
        long volume = part.volume();
        long everyones = part.totals().volume;
        long allInterest = part.totals().interest;
        Rating rating = new Rating(
                rates.weights().time().doubleValue() * timeFactor(rates, present, total) * present / total,
                everyones == 0 ? 0 : rates.weights().volume().doubleValue() * volume / everyones,
                rates.weights().spread().doubleValue() * tightness / count,
                allInterest == 0
                        ? 0
                        : rates.weights().openInterest().doubleValue() * openInterest(earnings, units) / allInterest);
        return new LeagueTable.Points(part.slot().date(), part.slot().quantum(), rating, volume);
    }

    private double timeFactor(Payment.Prize rule, long presentNanos, long totalNanos) {
        List<Payment.Step> steps = rule.timeFactors();
        long[] from = stepNanos
                .computeIfAbsent(rule, key -> new HashMap<>())
                .computeIfAbsent(
                        totalNanos,
                        total -> steps.stream()
                                .mapToLong(step -> new Presence.Share(step.from()).nanosOf(total))
                                .toArray());
        for (int at = 0; at < from.length; at++) {
            if (presentNanos >= from[at]) {
                return steps.get(at).factor().doubleValue();
            }
        }
        throw new IllegalStateException("the last step starts at zero");
    }

    private static long passiveVolume(Earnings earnings, List<Unit> units, MatchedVolumes matched) {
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
