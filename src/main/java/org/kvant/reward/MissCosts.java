package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.kvant.obligation.Obligation;
import org.kvant.program.Component;
import org.kvant.replay.LostTime;
import org.kvant.replay.Measurement;
import org.kvant.replay.Trading;

/**
 * What missing a unit of a date in progress would take from one participant's month, against a full score on its usual
 * fees. Prizes are left out, for they depend on the others. Thread-safe.
 */
public final class MissCosts {
    private final MonthResult result;
    private final LocalDate date;
    private final ParticipantMonth flawless;
    private final Map<Missed, BigDecimal> costs = new ConcurrentHashMap<>();

    private record Missed(String instrument, int quantum, int expiry) {
        static final Missed ALL = new Missed("", 0, 0);

        boolean is(Unit unit) {
            return unit.instrument().equals(instrument) && unit.quantum() == quantum && unit.expiry() == expiry;
        }
    }

    public MissCosts(MonthResult result, ParticipantMonth month, LocalDate date) {
        this.result = result;
        this.date = date;
        flawless = supposing(month, unit -> true, true);
    }

    /** How many more misses of the unit's kind were harmless when the date began. Empty if no allowance counts them. */
    public Optional<Integer> missesLeft(Obligation of) {
        return flawless.instrument(of.instrument()).stream()
                .flatMap(instrument -> instrument.counters().stream())
                .filter(counter -> counter.quantum() == of.quantum()
                        && (counter.expiry() == null
                                || counter.expiry() == of.row().expiry()))
                .map(MissCounter::left)
                .findFirst();
    }

    /** The same of the dates, under a quorum. */
    public Optional<Integer> datesLeft() {
        return Optional.ofNullable(flawless.quorum()).map(QuorumMonth::left);
    }

    public boolean isAlreadyLost(Obligation of) {
        return flawless.instrument(of.instrument())
                .flatMap(instrument -> flawless.whyLost(instrument, of.quantum()))
                .isPresent();
    }

    public BigDecimal ofUnit(Obligation of) {
        return costs.computeIfAbsent(
                new Missed(of.instrument(), of.quantum(), of.row().expiry()), key -> {
                    ParticipantMonth missed = supposing(flawless, key::is, false);
                    return pay(flawless, of.instrument())
                            .subtract(pay(missed, of.instrument()))
                            .max(BigDecimal.ZERO);
                });
    }

    /** Of all the date's units together. */
    public BigDecimal ofDate() {
        return costs.computeIfAbsent(
                Missed.ALL,
                key -> pay(result.lines(flawless))
                        .subtract(pay(result.lines(supposing(flawless, unit -> true, false))))
                        .max(BigDecimal.ZERO));
    }

    private BigDecimal pay(ParticipantMonth month, String instrument) {
        return pay(month.instrument(instrument)
                .map(found -> result.linesReached(month, found))
                .orElse(List.of()));
    }

    private static BigDecimal pay(List<RewardLine> lines) {
        return Exact.sum(
                lines.stream()
                        .filter(line -> line.component() != Component.PRIZE)
                        .toList(),
                RewardLine::amount);
    }

    private ParticipantMonth supposing(ParticipantMonth month, Predicate<Unit> chosen, boolean met) {
        Predicate<Unit> changed =
                unit -> unit.date().equals(date) && unit.status() != Status.NOT_MEASURABLE && chosen.test(unit);
        List<InstrumentMonth> instruments = month.instruments().stream()
                .map(instrument -> instrument.units().stream().noneMatch(changed)
                        ? instrument
                        : InstrumentMonth.of(
                                instrument.terms(),
                                instrument.units().stream()
                                        .map(unit -> changed.test(unit) ? supposed(unit, instrument, met) : unit)
                                        .toList(),
                                instrument.volume(),
                                month.background()))
                .toList();
        return ParticipantMonth.of(
                month.participant(), month.program(), instruments, month.datesWithoutTrades(), month.background());
    }

    private Unit supposed(Unit unit, InstrumentMonth instrument, boolean met) {
        Trading usual = usualTrading(unit, instrument);
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome outcome : unit.outcomes()) {
            Obligation obligation = outcome.obligation();
            Measurement measurement = new Measurement(
                    obligation.basis(),
                    met ? obligation.hours().nanos() : 0,
                    new LostTime(0, 0, 0, 0, 0, 0),
                    0,
                    outcomes.isEmpty() ? usual : Trading.NONE);
            outcomes.add(new Outcome(obligation, met ? Status.MET : Status.MISSED, measurement));
        }
        return Unit.of(outcomes);
    }

    private Trading usualTrading(Unit unit, InstrumentMonth instrument) {
        List<Trading> earlier = instrument.units().stream()
                .filter(other -> other.status().isKnown()
                        && other.date().isBefore(date)
                        && other.quantum() == unit.quantum()
                        && other.expiry() == unit.expiry())
                .map(Unit::trading)
                .toList();
        Trading sum = earlier.stream().reduce(Trading.NONE, Trading::plus);
        int count = Math.max(1, earlier.size());
        return new Trading(
                Exact.divide(sum.activeFees(), count),
                Exact.divide(sum.passiveFees(), count),
                Exact.divide(sum.quoteSizedFees(), count),
                0,
                0);
    }
}
