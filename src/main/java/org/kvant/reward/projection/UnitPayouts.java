package org.kvant.reward.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.kvant.program.Payment;
import org.kvant.reward.Earnings;
import org.kvant.reward.FixedSums;
import org.kvant.reward.Pools;
import org.kvant.reward.Unit;

/** The payments made per unit, in doubles and without explanations: fast enough for hundreds of months a page. */
record UnitPayouts(Earnings earnings, int instrument, History history) {
    private record Term(int unit, int quantum, int date, ToDoubleFunction<Performance> roubles) {}

    List<Payout> all(Pools pools) {
        List<Payout> payouts = new ArrayList<>();
        earnings.blocks(Payment.Rebate.class)
                .forEach((rule, units) -> payouts.add(new Payout(instrument, rule.component(), rebate(rule, units))));
        earnings.blocks(Payment.FixedSum.class)
                .forEach((rule, units) -> payouts.add(new Payout(instrument, rule.component(), fixed(rule, units))));
        earnings.blocks(Payment.Pool.class)
                .forEach((rule, units) -> payouts.add(new Payout(instrument, rule.component(), pool(pools, units))));
        return payouts;
    }

    private Payout.Estimate rebate(Payment.Rebate rule, List<Earnings.Rated<Payment.Rebate>> units) {
        List<Term> terms = units.stream()
                .map(rated -> term(rated.unit(), rebate(rated.rates())))
                .toList();
        double cap = rule.cap() == null ? Double.MAX_VALUE : rule.cap().doubleValue();
        boolean enrolled = rule.needsQuanta().stream().allMatch(earnings.month().participant()::quotesIn);
        return (run, draw, verdict) ->
                enrolled && rule.needsQuanta().stream().noneMatch(verdict.lostQuanta[instrument]::get)
                        ? Math.min(cap, sum(terms, draw, verdict))
                        : 0;
    }

    private static ToDoubleFunction<Performance> rebate(Payment.Rebate rates) {
        double active = rates.active().doubleValue();
        double passive = rates.passive().doubleValue();
        return performance -> {
            Performance.Fees fees = performance.fees();
            Performance.Quoting quoting = performance.quoting();
            double base =
                    active * fees.active() + passive * (rates.quoteSizedOnly() ? fees.quoteSized() : fees.passive());
            return !rates.scored() ? base : quoting.ladderHeld() ? base * (quoting.score() + 1) : 0;
        };
    }

    private Payout.Estimate fixed(Payment.FixedSum rule, List<Earnings.Rated<Payment.FixedSum>> units) {
        long count = FixedSums.count(units);
        List<Term> terms = units.stream()
                .map(rated -> term(rated.unit(), fixed(rated.rates(), count)))
                .toList();
        long needed = rule.minVolume() == null ? 0 : rule.minVolume();
        long[] volumes = history.dates().stream()
                .mapToLong(date -> earnings.instrument().volume().getOrDefault(date, 0L))
                .toArray();
        long traded = earnings.instrument().totalVolume();
        return (run, draw, verdict) -> {
            long volume = traded;
            for (int date = 0; date < volumes.length; date++) {
                int copied = draw.copiedDate[date];
                volume += copied >= 0 && copied != date && volumes[date] == 0 ? volumes[copied] : 0;
            }
            return volume < needed ? 0 : sum(terms, draw, verdict);
        };
    }

    private static ToDoubleFunction<Performance> fixed(Payment.FixedSum rates, long count) {
        double low = rates.low().doubleValue();
        double range = rates.high().doubleValue() - low;
        return performance -> performance.quoting().ladderHeld()
                ? Math.max(0, performance.quoting().score() * range + low) / (double) (rates.divisor() * count)
                : 0;
    }

    /** On an open date the share is taken to be the mean of the known dates'. */
    private Payout.Estimate pool(Pools pools, List<Earnings.Rated<Payment.Pool>> units) {
        List<List<Earnings.Rated<Payment.Pool>>> days = Pools.byDate(units);
        ToDoubleFunction<Earnings.Rated<Payment.Pool>> share = rated -> Pools.share(
                        rated.rates(), pools.sharersWith(earnings.month().id(), rated))
                .doubleValue();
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
        List<List<Term>> met = days.stream()
                .map(day -> day.stream()
                        .map(rated -> term(
                                rated.unit(),
                                performance -> performance.quoting().missed() ? 0 : 1))
                        .toList())
                .toList();
        return (run, draw, verdict) -> {
            double sum = 0;
            for (int day = 0; day < shares.length; day++) {
                sum += sum(met.get(day), draw, verdict) == met.get(day).size() ? shares[day] : 0;
            }
            return sum;
        };
    }

    private Term term(Unit unit, ToDoubleFunction<Performance> roubles) {
        int index = history.indexOf(unit);
        return new Term(index, unit.quantum(), history.dateOf(index), roubles);
    }

    private double sum(List<Term> terms, History.Draw draw, Compliance.Verdict verdict) {
        double sum = 0;
        for (Term term : terms) {
            Performance performance = draw.units[term.unit()];
            if (performance != null && verdict.earns(instrument, term.quantum(), term.date())) {
                sum += term.roubles().applyAsDouble(performance);
            }
        }
        return sum;
    }
}
