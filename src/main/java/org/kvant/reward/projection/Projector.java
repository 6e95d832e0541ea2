package org.kvant.reward.projection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import org.kvant.program.Component;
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

    private record League(String program, String instrument, String id) {}

    private final MonthResult result;
    private final Map<League, LeagueDraws> leagues = new ConcurrentHashMap<>();

    /** What the runs add up to, by the index of the instrument. */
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

    public Forecast forecast(ParticipantMonth month) {
        List<List<RewardLine>> lines = month.instruments().stream()
                .map(instrument -> result.lines(month, instrument))
                .toList();
        BigDecimal earned = Exact.kopecks(Exact.sum(lines, own -> Exact.sum(own, RewardLine::amount)));
        if (isSettled(month)) {
            return settled(month, lines, earned);
        }
        Sums sums = simulate(month);
        List<Forecast.Outlook> outlooks = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            double[] byComponent = sums.byComponent[index];
            outlooks.add(new Forecast.Outlook(
                    month.instruments().get(index).code(),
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

    private boolean isSettled(ParticipantMonth month) {
        return month.units().noneMatch(unit -> unit.status().isOpen())
                && month.instruments().stream()
                        .flatMap(
                                instrument -> result.leagues(month.participant().program(), instrument.code()).stream())
                        .noneMatch(table ->
                                table.provisional() && table.entry(month.id()).isPresent());
    }

    private static Forecast settled(ParticipantMonth month, List<List<RewardLine>> lines, BigDecimal earned) {
        List<Forecast.Outlook> outlooks = new ArrayList<>();
        for (List<RewardLine> own : lines) {
            InstrumentMonth instrument = month.instruments().get(outlooks.size());
            outlooks.add(new Forecast.Outlook(
                    instrument.code(),
                    month.whyLost(instrument).isPresent() ? 1 : 0,
                    Exact.sum(own, RewardLine::amount),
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

    private Sums simulate(ParticipantMonth month) {
        History history = new History(month);
        Compliance compliance = new Compliance(month, history);
        List<Payout> payouts = payouts(month, history);
        int count = month.instruments().size();
        Sums sums = new Sums(count);
        SplittableRandom random = Seeds.of(month.id(), result.month().toString());
        for (int run = 0; run < RUNS; run++) {
            History.Draw draw = history.draw(random);
            Compliance.Verdict verdict = compliance.judge(draw);
            Compliance.Verdict forgiven = verdict.forgiven();
            for (Payout payout : payouts) {
                double paid = payout.roubles(run, draw, verdict);
                sums.totals[run] += paid;
                sums.byComponent[payout.instrument()][payout.component().ordinal()] += paid;
                sums.atStake[payout.instrument()] +=
                        verdict.voids(payout.instrument()) ? payout.roubles(run, draw, forgiven) : paid;
            }
            for (int instrument = 0; instrument < count; instrument++) {
                sums.losses[instrument] += verdict.voids(instrument) ? 1 : 0;
            }
        }
        return sums;
    }

    private List<Payout> payouts(ParticipantMonth month, History history) {
        String program = month.participant().program();
        List<Payout> payouts = new ArrayList<>();
        for (int index = 0; index < month.instruments().size(); index++) {
            InstrumentMonth instrument = month.instruments().get(index);
            payouts.addAll(new UnitPayouts(new Earnings(month, instrument), index, history).all(result.pools(program)));
            for (LeagueTable table : result.leagues(program, instrument.code())) {
                payouts.add(prize(month.id(), index, table));
            }
        }
        return payouts;
    }

    private Payout prize(String participant, int instrument, LeagueTable table) {
        LeagueDraws draws = leagues.computeIfAbsent(
                new League(table.program(), table.instrument(), table.league().id()),
                league -> new LeagueDraws(table, result.field(league.program(), league.instrument()), RUNS));
        return new Payout(
                instrument,
                Component.PRIZE,
                (run, draw, verdict) -> table.league().quanta().stream().anyMatch(verdict.lostQuanta[instrument]::get)
                        ? 0
                        : draws.prize(participant, run));
    }

    private static BigDecimal roubles(double estimate) {
        return BigDecimal.valueOf(estimate).setScale(2, RoundingMode.HALF_UP);
    }
}
