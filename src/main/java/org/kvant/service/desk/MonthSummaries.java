package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.Comparator;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;

public final class MonthSummaries {
    private static final Comparator<OwnRanking> BEST_PAID_FIRST = Comparator.comparing(
                    OwnRanking::prize, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
            .thenComparing(OwnRanking::place, Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
            .thenComparingInt(ranking -> -ranking.field().placed());

    private final OwnRankings rankings;
    private final Rewards rewards;
    private final MonthCache<String, MonthSummary> summaries = new MonthCache<>(Desks.FIRMS_KEPT);

    public MonthSummaries(OwnRankings rankings, Rewards rewards) {
        this.rankings = rankings;
        this.rewards = rewards;
    }

    public MonthSummary of(Desk desk) {
        return summaries.get(
                desk.view(),
                desk.firm(),
                () -> new MonthSummary(
                        desk.own().stream().map(month -> line(desk, month)).toList(),
                        desk.own().stream()
                                .flatMap(month ->
                                        new Concerns(desk, month, desk.view().forecast(month), rewards).find().stream())
                                .sorted(Comparator.comparing(Concern::expectedLoss)
                                        .thenComparing(Concern::amount)
                                        .reversed())
                                .toList(),
                        desk.own().stream()
                                .flatMap(month -> rankings.of(desk, month).stream())
                                .filter(ranking -> ranking.place() != null)
                                .sorted(BEST_PAID_FIRST)
                                .toList(),
                        desk.own().stream()
                                .flatMap(month -> month.units()
                                        .filter(unit -> unit.status() == Status.MISSED)
                                        .map(unit -> new MonthSummary.Miss(month.id(), unit)))
                                .sorted(Comparator.comparingLong((MonthSummary.Miss miss) ->
                                                miss.unit().first().startNanos())
                                        .reversed())
                                .toList()));
    }

    private static MonthSummary.ProgramLine line(Desk desk, ParticipantMonth month) {
        return new MonthSummary.ProgramLine(
                desk.header().participantLabel(month.id()),
                desk.view().forecast(month).total(),
                (int) month.units().filter(unit -> unit.status() == Status.MET).count(),
                (int) month.units().filter(unit -> unit.status().isKnown()).count(),
                Threat.of(month, desk.view().forecast(month)),
                month.units().anyMatch(UnitFigures::measured),
                month.instruments().stream().noneMatch(instrument -> instrument.has(Status.NOT_MEASURABLE)));
    }
}
