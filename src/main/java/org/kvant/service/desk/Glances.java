package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.Comparator;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;

public final class Glances {
    private static final Comparator<Standing> BEST_PAID_FIRST = Comparator.comparing(
                    Standing::prize, Comparator.nullsLast(Comparator.<BigDecimal>reverseOrder()))
            .thenComparing(Standing::place, Comparator.nullsLast(Comparator.<Integer>naturalOrder()))
            .thenComparingInt(standing -> -standing.field().placed());

    private final Standings standings;
    private final Rewards rewards;
    private final Derived<String, Glance> glances = new Derived<>(Desks.FIRMS_KEPT);

    public Glances(Standings standings, Rewards rewards) {
        this.standings = standings;
        this.rewards = rewards;
    }

    public Glance of(Desk desk) {
        return glances.get(
                desk.view(),
                desk.firm(),
                () -> new Glance(
                        desk.own().stream().map(month -> line(desk, month)).toList(),
                        desk.own().stream()
                                .flatMap(month -> new Concerns(desk, month, rewards).find().stream())
                                .sorted(Comparator.comparing(Concern::amount).reversed())
                                .toList(),
                        desk.own().stream()
                                .flatMap(month -> standings.of(desk, month).stream())
                                .filter(standing -> standing.place() != null)
                                .sorted(BEST_PAID_FIRST)
                                .toList(),
                        desk.own().stream()
                                .flatMap(month -> month.units()
                                        .filter(unit -> unit.status() == Status.MISSED)
                                        .map(unit -> new Glance.Miss(month.id(), unit)))
                                .sorted(Comparator.comparingLong((Glance.Miss miss) ->
                                                miss.unit().first().startNanos())
                                        .reversed())
                                .toList()));
    }

    private static Glance.ProgramLine line(Desk desk, ParticipantMonth month) {
        return new Glance.ProgramLine(
                desk.frame().seat(month.id()),
                desk.view().forecast(month).total(),
                (int) month.units().filter(unit -> unit.status() == Status.MET).count(),
                (int) month.units().filter(unit -> unit.status().isKnown()).count(),
                month.units().anyMatch(Readout::measured),
                month.instruments().stream().noneMatch(instrument -> instrument.has(Status.NOT_MEASURABLE)));
    }
}
