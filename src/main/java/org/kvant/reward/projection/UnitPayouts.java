package org.kvant.reward.projection;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.kvant.program.Payment;
import org.kvant.reward.Earnings;
import org.kvant.reward.FixedSums;
import org.kvant.reward.FlatSums;
import org.kvant.reward.FundTable;
import org.kvant.reward.Pools;
import org.kvant.reward.Status;
import org.kvant.reward.Unit;

/** The payments made per unit, in doubles and without explanations: fast enough for hundreds of months a page. */
final class UnitPayouts {
    private final Earnings earnings;
    private final int payee;
    private final History history;
    private final Draw soFar;
    private final Map<String, Integer> instruments = new HashMap<>();

    private interface Worth {
        double roubles(Performance quoting, Performance fees);
    }

    private record Term(int unit, int instrument, int quantum, int date, Worth worth) {
        double roubles(Draw draw) {
            Performance quoting = draw.quoting(unit);
            Performance fees = draw.fees(unit);
            return quoting == null || fees == null ? 0 : worth.roubles(quoting, fees);
        }
    }

    /** The terms of one instrument and quantum. Unless a day quorum takes dates away, the known ones add the same in every run. */
    private record Block(int instrument, int quantum, List<Term> all, double known, List<Term> open) {
        double sum(Draw draw, Compliance.Verdict verdict) {
            if (!verdict.serves(instrument, quantum)) {
                return 0;
            }
            if (verdict.earningDates[instrument] != -1) {
                return UnitPayouts.sum(all, draw, verdict);
            }
            double sum = known;
            for (Term term : open) {
                sum += term.roubles(draw);
            }
            return sum;
        }
    }

    UnitPayouts(Earnings earnings, int payee, History history, Draw soFar) {
        this.earnings = earnings;
        this.payee = payee;
        this.history = history;
        this.soFar = soFar;
        earnings.month().instruments().forEach(instrument -> instruments.put(instrument.code(), instruments.size()));
    }

    List<Payout> all(Pools pools, List<FundTable> funds) {
        List<Payout> payouts = new ArrayList<>();
        BiConsumer<Payment, Payout.Estimate> add =
                (rule, estimate) -> payouts.add(new Payout(payee, rule.component(), estimate));
        earnings.blocks(Payment.Rebate.class).forEach((rule, units) -> add.accept(rule, rebate(rule, units)));
        Map<Payment.FixedSum, List<Earnings.Rated<Payment.FixedSum>>> fixed = earnings.blocks(Payment.FixedSum.class);
        fixed.forEach((rule, units) -> add.accept(rule, fixed(rule, units, FixedSums.count(earnings, rule, fixed))));
        earnings.blocks(Payment.Flat.class).forEach((rule, units) -> add.accept(rule, flat(rule, units)));
        earnings.blocks(Payment.Pool.class).forEach((rule, units) -> add.accept(rule, pool(pools, units)));
        earnings.blocks(Payment.Fund.class)
                .forEach((rule, units) -> funds.stream()
                        .filter(fund -> fund.rule().equals(rule))
                        .forEach(fund -> add.accept(rule, fund(fund, units))));
        return payouts;
    }

    private Payout.Estimate rebate(Payment.Rebate rule, List<Earnings.Rated<Payment.Rebate>> units) {
        IdentityHashMap<Payment.Rebate, Worth> byRates = new IdentityHashMap<>();
        List<Block> blocks = blocks(units.stream()
                .map(rated -> term(rated.unit(), byRates.computeIfAbsent(rated.rates(), UnitPayouts::rebate)))
                .toList());
        double cap = rule.cap() == null ? Double.MAX_VALUE : rule.cap().doubleValue();
        boolean enrolled = rule.needsQuanta().stream().allMatch(earnings.month().participant()::quotesIn);
        return (run, draw, verdict) -> {
            double sum = 0;
            for (Block block : blocks) {
                if (enrolled && verdict.keeps(block.instrument(), rule.needsQuanta())) {
                    sum += block.sum(draw, verdict);
                }
            }
            return Math.min(cap, sum);
        };
    }

    private static Worth rebate(Payment.Rebate rates) {
        double active = rates.active().doubleValue();
        double passive = rates.passive().doubleValue();
        return (quoting, fees) -> {
            double base = active * fees.activeFees()
                    + passive * (rates.quoteSizedOnly() ? fees.quoteSizedFees() : fees.passiveFees());
            return !rates.scored() ? base : quoting.ladderHeld() ? base * (quoting.score() + 1) : 0;
        };
    }

    private Payout.Estimate fixed(Payment.FixedSum rule, List<Earnings.Rated<Payment.FixedSum>> units, long count) {
        List<Term> terms = units.stream()
                .map(rated -> term(rated.unit(), fixed(rated.rates(), count)))
                .toList();
        long needed = rule.minVolume() == null ? 0 : rule.minVolume();
        Map<LocalDate, Long> byDate = FixedSums.volume(earnings, rule);
        long[] volumes = history.dates().stream()
                .mapToLong(date -> byDate.getOrDefault(date, 0L))
                .toArray();
        long traded = byDate.values().stream().mapToLong(Long::longValue).sum();
        return (run, draw, verdict) -> {
            long volume = traded;
            for (int date = 0; date < volumes.length; date++) {
                int copied = draw.copiedDate[date];
                volume += copied >= 0 && copied != date && volumes[date] == 0 ? volumes[copied] : 0;
            }
            return volume < needed ? 0 : sum(terms, draw, verdict);
        };
    }

    private static Worth fixed(Payment.FixedSum rates, long count) {
        double low = rates.low().doubleValue();
        double range = rates.high().doubleValue() - low;
        return (quoting, fees) -> quoting.ladderHeld()
                ? Math.max(0, quoting.score() * range + low) / (double) (rates.divisor() * count)
                : 0;
    }

    private Payout.Estimate flat(Payment.Flat rule, List<Earnings.Rated<Payment.Flat>> units) {
        List<Term> terms = met(units);
        List<List<Earnings.Rated<Payment.Flat>>> days = Earnings.days(units);
        Payout.Estimate daily = daily(
                days,
                days.stream()
                        .mapToDouble(
                                day -> FlatSums.forDay(rule, day.get(0).rates()).doubleValue())
                        .toArray());
        double monthly = FlatSums.forMonth(earnings, rule, units).doubleValue();
        return (run, draw, verdict) ->
                !allServed(terms, verdict) ? 0 : rule.daily() ? daily.roubles(run, draw, verdict) : monthly;
    }

    /** Everyone goes on at its own pace, and the rivals keep their instruments. With no volume yet, all are alike. */
    private Payout.Estimate fund(FundTable fund, List<Earnings.Rated<Payment.Fund>> units) {
        FundTable.Stake own =
                Objects.requireNonNull(fund.stakes().get(earnings.month().id()));
        boolean blank = fund.stakes().values().stream().allMatch(stake -> stake.unitsKnown() == 0);
        double rivals = fund.stakes().entrySet().stream()
                .filter(stake -> !stake.getKey().equals(earnings.month().id()))
                .map(Map.Entry::getValue)
                .mapToDouble(stake -> blank
                        ? stake.unitsOpen()
                        : stake.volume() * (1 + (double) stake.unitsOpen() / Math.max(1, stake.unitsKnown())))
                .sum();
        double perUnit = blank ? 1 : (double) own.volume() / Math.max(1, own.unitsCounted());
        double cap =
                fund.rule().cap() == null ? Double.MAX_VALUE : fund.rule().cap().doubleValue();
        List<Term> terms = met(units.stream()
                .filter(rated -> rated.unit().status() != Status.EXCUSED)
                .toList());
        return (run, draw, verdict) -> {
            double volume = perUnit * sum(terms, draw, verdict);
            return volume == 0 ? 0 : Math.min(cap, fund.rule().sum().doubleValue() * volume / (volume + rivals));
        };
    }

    /** On an open date the share is taken to be the mean of the known dates'. */
    private Payout.Estimate pool(Pools pools, List<Earnings.Rated<Payment.Pool>> units) {
        List<List<Earnings.Rated<Payment.Pool>>> days = Earnings.days(units);
        ToDoubleFunction<Earnings.Rated<Payment.Pool>> share = rated ->
                Pools.share(rated.rates(), pools.sharersWith(earnings, rated)).doubleValue();
        double usual = days.stream()
                .map(day -> day.get(0))
                .filter(rated -> rated.unit().status().isKnown())
                .mapToDouble(share)
                .average()
                .orElseGet(() -> share.applyAsDouble(units.get(0)));
        double[] shares = days.stream()
                .map(day -> day.get(0))
                .mapToDouble(rated -> rated.unit().status().isKnown() ? share.applyAsDouble(rated) : usual)
                .toArray();
        return daily(days, shares);
    }

    /** Each date's sum, if it is met. */
    private <P extends Payment> Payout.Estimate daily(List<List<Earnings.Rated<P>>> days, double[] sums) {
        List<List<Term>> met = days.stream().map(this::met).toList();
        boolean byQuorum = earnings.instrument().isWhole() && earnings.month().quorum() != null;
        return (run, draw, verdict) -> {
            double sum = 0;
            for (int day = 0; day < sums.length; day++) {
                List<Term> terms = met.get(day);
                boolean earns = byQuorum
                        ? (verdict.quorumDates & (1L << terms.get(0).date())) != 0 && allServed(terms, verdict)
                        : sum(terms, draw, verdict) == terms.size();
                sum += earns ? sums[day] : 0;
            }
            return sum;
        };
    }

    /** Terms that are worth 1 each if met. An excused miss is not. */
    private <P extends Payment> List<Term> met(List<Earnings.Rated<P>> units) {
        return units.stream()
                .map(Earnings.Rated::unit)
                .map(unit -> term(unit, (quoting, fees) -> quoting.missed() || unit.status() == Status.EXCUSED ? 0 : 1))
                .toList();
    }

    private static boolean allServed(List<Term> terms, Compliance.Verdict verdict) {
        return terms.stream().allMatch(term -> verdict.serves(term.instrument(), term.quantum()));
    }

    private List<Block> blocks(List<Term> terms) {
        List<Block> blocks = new ArrayList<>();
        for (List<Term> alike : terms.stream()
                .collect(Collectors.groupingBy(
                        term -> List.of(term.instrument(), term.quantum()), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            blocks.add(new Block(
                    alike.get(0).instrument(),
                    alike.get(0).quantum(),
                    alike,
                    alike.stream().mapToDouble(term -> term.roubles(soFar)).sum(),
                    alike.stream().filter(term -> history.isOpen(term.unit())).toList()));
        }
        return blocks;
    }

    private Term term(Unit unit, Worth worth) {
        int index = history.indexOf(unit);
        return new Term(
                index,
                Objects.requireNonNull(instruments.get(unit.instrument())),
                unit.quantum(),
                history.dateOf(index),
                worth);
    }

    private static double sum(List<Term> terms, Draw draw, Compliance.Verdict verdict) {
        double sum = 0;
        for (Term term : terms) {
            if (verdict.earns(term.instrument(), term.quantum(), term.date())) {
                sum += term.roubles(draw);
            }
        }
        return sum;
    }
}
