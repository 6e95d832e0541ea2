package org.kvant.reward.projection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.kvant.program.Component;
import org.kvant.program.MissRule;
import org.kvant.reward.Earnings;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.RewardLine;

/** Forecasts the participants of one month's result. Thread-safe. */
public final class Projector {
    private static final int RUNS = 400;
    /** The runs cannot show what a short record has not: nine in ten of them hold about eight outcomes in ten. */
    private static final int TAIL_RUNS = RUNS / 20;

    /** Each instrument's part in a payment per program costs a pass over all units, so few runs work it out. */
    private static final int STAKE_RUNS = 20;

    private record League(String program, String instrument, String id) {}

    private final MonthResult result;
    private final Map<League, LeagueDraws> leagues = new ConcurrentHashMap<>();

    /** What the runs add up to, by the index of the payee. */
    private static final class Sums {
        final double[] totals = new double[RUNS];
        final double[][] byComponent;
        final double[] atStake;
        final int[] losses;

        Sums(int instruments) {
            byComponent = new double[instruments][Component.values().length];
            atStake = new double[instruments];
            losses = new int[instruments];
        }
    }

    public Projector(MonthResult result) {
        this.result = result;
    }

    /** The forecast as it stood at the end of an earlier date, by the reports that are in now. */
    public static Forecast.Range asOf(MonthResult result, ParticipantMonth month, LocalDate date) {
        MonthResult then = result.asOf(date, month.participant().program());
        return new Projector(then)
                .forecast(then.participant(month.id()).orElseThrow())
                .total();
    }

    public Forecast forecast(ParticipantMonth month) {
        List<InstrumentMonth> payees = month.payees();
        List<List<RewardLine>> lines = payees.stream()
                .map(instrument -> result.lines(month, instrument))
                .toList();
        BigDecimal earned = Exact.kopecks(Exact.sum(lines, own -> Exact.sum(own, RewardLine::amount)));
        if (isSettled(month, payees)) {
            return settled(month, payees, lines, earned);
        }
        Sums sums = simulate(month, payees);
        List<Forecast.Outlook> outlooks = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            double[] byComponent = sums.byComponent[index];
            outlooks.add(new Forecast.Outlook(
                    payees.get(index).code(),
                    (double) sums.losses[index] / RUNS,
                    roubles(sums.atStake[index] / RUNS),
                    lines.get(index).stream()
                            .map(line -> new Forecast.Line(
                                    line.component(),
                                    line.amount(),
                                    roubles(byComponent[line.component().ordinal()] / RUNS)))
                            .toList()));
        }
        BigDecimal expected = Exact.sum(outlooks, outlook -> Exact.sum(outlook.lines(), Forecast.Line::expected));
        Arrays.sort(sums.totals);
        // A rare large loss can pull the mean outside the middle runs; the range always holds it.
        BigDecimal low = roubles(sums.totals[TAIL_RUNS]).min(expected);
        BigDecimal high = roubles(sums.totals[RUNS - 1 - TAIL_RUNS]).max(expected);
        return new Forecast(
                month.id(),
                month.participant().program(),
                new Forecast.Range(earned, expected, low, high),
                List.copyOf(outlooks));
    }

    private boolean isSettled(ParticipantMonth month, List<InstrumentMonth> payees) {
        String program = month.participant().program();
        return month.units().noneMatch(unit -> unit.status().isOpen())
                && payees.stream()
                        .flatMap(payee -> result.leagues(program, payee.code()).stream())
                        .noneMatch(table ->
                                table.provisional() && table.entry(month.id()).isPresent())
                && payees.stream()
                        .flatMap(payee -> result.funds(program, payee.code()).stream())
                        .noneMatch(fund -> fund.provisional() && fund.stakes().containsKey(month.id()));
    }

    private static Forecast settled(
            ParticipantMonth month, List<InstrumentMonth> payees, List<List<RewardLine>> lines, BigDecimal earned) {
        List<Forecast.Outlook> outlooks = new ArrayList<>();
        for (List<RewardLine> own : lines) {
            InstrumentMonth instrument = payees.get(outlooks.size());
            outlooks.add(new Forecast.Outlook(
                    instrument.code(),
                    month.whyLost(instrument).isPresent() ? 1 : 0,
                    instrument.isWhole() ? BigDecimal.ZERO : Exact.sum(own, RewardLine::amount),
                    own.stream()
                            .map(line -> new Forecast.Line(line.component(), line.amount(), line.amount()))
                            .toList()));
        }
        return new Forecast(
                month.id(),
                month.participant().program(),
                new Forecast.Range(earned, earned, earned, earned),
                List.copyOf(outlooks));
    }

    private Sums simulate(ParticipantMonth month, List<InstrumentMonth> payees) {
        History history = new History(month);
        Compliance compliance = new Compliance(month, history);
        List<Payout> payouts = payouts(month, payees, history);
        int count = month.instruments().size();
        List<Payout> ofWhole =
                payouts.stream().filter(payout -> payout.payee() == count).toList();
        Sums sums = new Sums(payees.size());
        SplittableRandom random = Seeds.of(month.id(), result.month().toString());
        Draw draw = history.soFar();
        for (int run = 0; run < RUNS; run++) {
            history.redraw(draw, random);
            Compliance.Verdict verdict = compliance.judge(draw);
            Compliance.Verdict forgiven = verdict.forgiven();
            for (Payout payout : payouts) {
                double paid = payout.estimate().roubles(run, draw, verdict);
                sums.totals[run] += paid;
                sums.byComponent[payout.payee()][payout.component().ordinal()] += paid;
                if (payout.payee() < count) {
                    sums.atStake[payout.payee()] +=
                            verdict.voids(payout.payee()) ? payout.estimate().roubles(run, draw, forgiven) : paid;
                }
            }
            for (int instrument = 0; instrument < count; instrument++) {
                sums.losses[instrument] += verdict.voids(instrument) ? 1 : 0;
            }
            if (payees.size() > count) {
                sums.losses[count] += IntStream.range(0, count).anyMatch(verdict::voids) ? 1 : 0;
            }
            if (!ofWhole.isEmpty() && run < STAKE_RUNS) {
                int sampled = run;
                addStakes(
                        month,
                        verdict,
                        supposed -> ofWhole.stream()
                                .mapToDouble(payout -> payout.estimate().roubles(sampled, draw, supposed))
                                .sum(),
                        sums);
            }
        }
        return sums;
    }

    /** What the payments per program lose with an instrument is shared by all that can only be lost together. */
    private static void addStakes(
            ParticipantMonth month, Compliance.Verdict verdict, ToDoubleFunction<Compliance.Verdict> pay, Sums sums) {
        List<String> codes =
                month.instruments().stream().map(InstrumentMonth::code).toList();
        double kept = pay.applyAsDouble(verdict.forgiven());
        for (int index = 0; index < codes.size(); index++) {
            MissRule rule = month.instruments().get(index).terms().misses();
            List<String> group = rule == null ? codes : rule.groupOf(codes.get(index));
            double lost = kept - pay.applyAsDouble(verdict.losingOnly(other -> group.contains(codes.get(other))));
            sums.atStake[index] += lost / codes.stream().filter(group::contains).count() * RUNS / STAKE_RUNS;
        }
    }

    private List<Payout> payouts(ParticipantMonth month, List<InstrumentMonth> payees, History history) {
        String program = month.participant().program();
        Draw soFar = history.soFar();
        List<Payout> payouts = new ArrayList<>();
        for (int index = 0; index < payees.size(); index++) {
            InstrumentMonth payee = payees.get(index);
            payouts.addAll(new UnitPayouts(new Earnings(month, payee), index, history, soFar)
                    .all(result.pools(program), result.funds(program, payee.code())));
            for (LeagueTable table : result.leagues(program, payee.code())) {
                payouts.add(prize(month, index, table));
            }
        }
        return payouts;
    }

    /** A place over the program is kept while any of its instruments is. */
    private Payout prize(ParticipantMonth month, int payee, LeagueTable table) {
        LeagueDraws draws = leagues.computeIfAbsent(
                new League(table.program(), table.instrument(), table.league().id()),
                league -> new LeagueDraws(table, result.field(league.program(), league.instrument()), RUNS));
        int[] rated = table.rule().perProgram()
                ? IntStream.range(0, payee)
                        .filter(index -> table.rule()
                                .scope()
                                .covers(month.instruments().get(index).code()))
                        .toArray()
                : new int[] {payee};
        double[] prizes = draws.prizes(month.id());
        List<Integer> quanta = table.league().quanta();
        return new Payout(payee, Component.PRIZE, (run, draw, verdict) -> {
            for (int instrument : rated) {
                if (verdict.servesAll(instrument, quanta)) {
                    return prizes[run];
                }
            }
            return 0;
        });
    }

    private static BigDecimal roubles(double estimate) {
        return BigDecimal.valueOf(estimate).setScale(2, RoundingMode.HALF_UP);
    }
}
