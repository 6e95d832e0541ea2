package org.kvant.service.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kvant.program.Instrument;
import org.kvant.program.Payment;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MatchedVolumes;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.PresencePlace;

public final class OwnRankings {
    private static final int HISTORIES_KEPT = 200;

    private final MonthCache<String, List<OwnRanking>> rankings = new MonthCache<>(Desks.FIRMS_KEPT);
    private final MonthCache<Contest, ByPresence> presences = new MonthCache<>(Desks.FIRMS_KEPT);
    private final MonthCache<Entrant, List<Dated>> histories = new MonthCache<>(HISTORIES_KEPT);

    /** A standing as it was at the end of a date, by the reports that are in now. */
    public record Dated(LocalDate date, OwnRanking ranking) {}

    private record Contest(String program, String instrument) {}

    private record Entrant(String participant, String instrument) {}

    private record ByPresence(int obliged, List<PresencePlace> placed) {
        static ByPresence of(MonthResult result, Contest contest) {
            return new ByPresence(
                    result.field(contest.program(), contest.instrument()).size(),
                    PresencePlace.of(result, contest.program(), contest.instrument()));
        }
    }

    /** Of the chosen participant, by instrument and league. */
    public List<OwnRanking> of(Desk desk) {
        return of(desk, desk.chosen());
    }

    List<OwnRanking> of(Desk desk, ParticipantMonth month) {
        MonthResult result = desk.result();
        return rankings.get(
                desk.view(),
                month.id(),
                () -> month.payees().stream()
                        .flatMap(instrument -> in(
                                result,
                                month,
                                instrument.instrument(),
                                contest -> presences.get(desk.view(), contest, () -> ByPresence.of(result, contest)))
                                .stream())
                        .map(ranking -> ReportCount.onLastDue(desk.header().today(), result, month, ranking))
                        .toList());
    }

    public List<Dated> history(Desk desk, OwnRanking now) {
        Entrant entrant = new Entrant(desk.chosen().id(), now.instrument().code());
        return histories.get(desk.view(), entrant, () -> history(desk, now.instrument())).stream()
                .filter(dated -> dated.ranking().leagueId().equals(now.leagueId()))
                .filter(dated -> obliged(desk, now, dated.date()))
                .toList();
    }

    static List<OwnRanking> in(MonthResult result, ParticipantMonth month, Instrument instrument) {
        return in(result, month, instrument, contest -> ByPresence.of(result, contest));
    }

    private static boolean obliged(Desk desk, OwnRanking ranking, LocalDate date) {
        Payment.League league = ranking.league();
        return desk.instrument(ranking.instrument().code()).units().stream()
                .anyMatch(unit -> unit.date().equals(date)
                        && (league == null || league.quanta().contains(unit.quantum())));
    }

    private static List<Dated> history(Desk desk, Instrument instrument) {
        ParticipantMonth month = desk.chosen();
        String program = month.participant().program();
        MonthResult field = new MonthResult(
                desk.result().month(),
                desk.result().horizon(),
                desk.result().field(program, instrument.code()).stream()
                        .map(earnings -> earnings.month().narrowedTo(earnings.instrument()))
                        .toList(),
                new MatchedVolumes(desk.view().matches()));
        List<LocalDate> dates = desk.datesSoFar();
        List<Dated> history = new ArrayList<>();
        for (LocalDate date : dates) {
            MonthResult then = date.equals(dates.get(dates.size() - 1)) ? field : field.asOf(date, program);
            in(then, month, instrument)
                    .forEach(ranking -> history.add(new Dated(date, ReportCount.on(date, field, month, ranking))));
        }
        return List.copyOf(history);
    }

    private static List<OwnRanking> in(
            MonthResult result,
            ParticipantMonth month,
            Instrument instrument,
            Function<Contest, ByPresence> presences) {
        Contest contest = new Contest(month.participant().program(), instrument.code());
        List<LeagueTable> tables = result.leagues(contest.program(), contest.instrument());
        if (tables.isEmpty()) {
            return instrument.isWhole()
                    ? List.of()
                    : List.of(byPresence(month.id(), instrument, presences.apply(contest)));
        }
        return tables.stream()
                .flatMap(table -> table.entry(month.id()).map(entry -> inLeague(instrument, table, entry)).stream())
                .toList();
    }

    private static OwnRanking inLeague(Instrument instrument, LeagueTable table, LeagueTable.Entry own) {
        List<LeagueTable.Entry> placed = table.placed();
        int reported = (int)
                table.entries().stream().filter(LeagueTable.Entry::reported).count();
        Integer place = own.place();
        BigDecimal score = own.rating().rounded();
        return new OwnRanking(
                own.participant(),
                instrument,
                table.league(),
                new OwnRanking.Field(table.entries().size(), reported, placed.size()),
                place,
                own.reported() ? score : null,
                own.reported() ? own.rating() : null,
                place == null || place == 1
                        ? null
                        : placed.get(place - 2).rating().rounded().subtract(score),
                place == null || place == placed.size()
                        ? null
                        : score.subtract(placed.get(place).rating().rounded()));
    }

    private static OwnRanking byPresence(String participant, Instrument instrument, ByPresence all) {
        OwnRanking.Field field = new OwnRanking.Field(
                all.obliged(), all.placed().size(), all.placed().size());
        PresencePlace own = all.placed().stream()
                .filter(ranking -> ranking.participant().equals(participant))
                .findFirst()
                .orElse(null);
        if (own == null) {
            return new OwnRanking(participant, instrument, null, field, null, null, null, null, null);
        }
        TreeSet<BigDecimal> means =
                all.placed().stream().map(PresencePlace::meanPresence).collect(Collectors.toCollection(TreeSet::new));
        BigDecimal mean = own.meanPresence();
        BigDecimal better = means.higher(mean);
        BigDecimal worse = means.lower(mean);
        return new OwnRanking(
                participant,
                instrument,
                null,
                field,
                own.place(),
                mean,
                null,
                better == null ? null : better.subtract(mean),
                worse == null ? null : mean.subtract(worse));
    }
}
