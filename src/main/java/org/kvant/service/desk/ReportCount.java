package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.program.Payment;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Unit;

/** "Reported: 5 of 6" is always of one date: how many of those obliged in the ranking that day have sent its report. */
final class ReportCount {
    private ReportCount() {}

    static OwnRanking on(LocalDate date, MonthResult result, ParticipantMonth own, OwnRanking ranking) {
        List<List<Unit>> obliged = result
                .field(own.participant().program(), ranking.instrument().code())
                .stream()
                .map(earnings -> units(earnings.instrument(), ranking)
                        .filter(unit -> unit.date().equals(date))
                        .toList())
                .filter(units -> !units.isEmpty())
                .toList();
        int reported = (int) obliged.stream()
                .filter(units -> units.stream().anyMatch(ReportCount::hasReport))
                .count();
        return ranking.with(
                new OwnRanking.Field(obliged.size(), reported, ranking.field().placed()));
    }

    /** On the participant's last date before today, whose report is due; else on its first. */
    static OwnRanking onLastDue(LocalDate today, MonthResult result, ParticipantMonth own, OwnRanking ranking) {
        List<LocalDate> dates = units(
                        own.instrument(ranking.instrument().code()).orElseThrow(), ranking)
                .map(Unit::date)
                .toList();
        return on(
                dates.stream()
                        .filter(today::isAfter)
                        .max(Comparator.naturalOrder())
                        .orElse(dates.get(0)),
                result,
                own,
                ranking);
    }

    private static Stream<Unit> units(InstrumentMonth instrument, OwnRanking ranking) {
        Payment.League league = ranking.league();
        return instrument.units().stream()
                .filter(unit -> league == null || league.quanta().contains(unit.quantum()));
    }

    private static boolean hasReport(Unit unit) {
        return unit.outcomes().stream().anyMatch(outcome -> UnitFigures.measured(outcome.status()));
    }
}
