package org.kvant.web.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.reward.Rating;
import org.kvant.service.NotFound;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.OwnRanking;
import org.kvant.service.desk.OwnRankings;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record RankingPage(DeskRequests requests, OwnRankings rankings) implements Feature {
    /**
     * One league.
     *
     * @param leagues a standing from each league, to name it by
     */
    public record View(List<OwnRanking> leagues, List<OwnRanking> rows) {}

    /** {@code history} is the latest first. */
    public record OfInstrument(
            List<OwnRanking> leagues,
            OwnRanking ranking,
            List<OwnRankings.Dated> history,
            @Nullable Chart chart) {}

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.RANKING.path(), Access.SIGNED_IN, requests.to(Tab.RANKING, this::show));
    }

    private void show(Request request, Desk desk) {
        String instrument = request.query("instrument").text();
        Map<String, List<OwnRanking>> byLeague = rankings.of(desk).stream()
                .filter(ranking ->
                        instrument.isEmpty() || ranking.instrument().code().equals(instrument))
                .collect(Collectors.groupingBy(OwnRanking::leagueId, LinkedHashMap::new, Collectors.toList()));
        List<OwnRanking> leagues =
                byLeague.values().stream().map(league -> league.get(0)).toList();
        String league = request.query("league").text();
        List<OwnRanking> rows = byLeague.get(
                league.isEmpty() && !byLeague.containsKey(league) && !leagues.isEmpty()
                        ? leagues.get(0).leagueId()
                        : league);
        if (rows == null && (!leagues.isEmpty() || !instrument.isEmpty())) {
            throw new NotFound();
        }
        if (rows != null && !instrument.isEmpty()) {
            history(request, desk, leagues, rows.get(0));
            return;
        }
        View view = new View(leagues, Objects.requireNonNullElse(rows, List.of()));
        if (!DeskView.exported(request, desk, "ranking", () -> rankings(view.rows()))) {
            DeskView.render(request, "desk/ranking", desk, view);
        }
    }

    private void history(Request request, Desk desk, List<OwnRanking> leagues, OwnRanking ranking) {
        List<OwnRankings.Dated> history = new ArrayList<>(rankings.history(desk, ranking));
        ExportTable.Builder<OwnRankings.Dated> table =
                ExportTable.of(Message.of("desk.place-by-date"), history).date("desk.date", dated -> dated.date());
        if (!DeskView.exported(request, desk, "places", () -> columns(table, OwnRankings.Dated::ranking))) {
            boolean placed = history.stream().anyMatch(dated -> dated.ranking().place() != null);
            Chart chart = placed ? new MonthCharts(request.page()).places(history) : null;
            Collections.reverse(history);
            DeskView.render(request, "desk/places", desk, new OfInstrument(leagues, ranking, history, chart));
        }
    }

    static ExportTable rankings(List<OwnRanking> rows) {
        return columns(ExportTable.of(Tab.RANKING.label(), rows), row -> row);
    }

    private static <T> ExportTable columns(ExportTable.Builder<T> table, Function<T, OwnRanking> ranking) {
        BiConsumer<Message, Function<OwnRanking, Cell>> column =
                (heading, cell) -> table.column(heading, ranking.andThen(cell));
        column.accept(Message.of("desk.participant"), row -> Cell.text(row.participant()));
        column.accept(
                Message.of("desk.instrument"), row -> Cell.text(row.instrument().code()));
        column.accept(Message.of("desk.league"), row -> Cell.text(row.leagueName()));
        column.accept(Message.of("desk.place"), row -> Cell.number(row.place()));
        column.accept(Message.of("desk.rating-or-presence"), row -> points(row, row.score()));
        column.accept(Message.of("desk.time-term"), row -> term(row, Rating::time));
        column.accept(Message.of("desk.volume-term"), row -> term(row, Rating::volume));
        column.accept(Message.of("desk.spread-term"), row -> term(row, Rating::spread));
        column.accept(Message.of("interest.title"), row -> term(row, Rating::openInterest));
        column.accept(Message.of("desk.behind"), row -> points(row, row.behind()));
        column.accept(Message.of("desk.ahead"), row -> points(row, row.ahead()));
        column.accept(Message.of("desk.prize"), row -> Cell.money(row.prize()));
        column.accept(Message.of("desk.gain"), row -> Cell.money(row.gain()));
        column.accept(
                Message.of("desk.reported"), row -> Cell.number(row.field().reported()));
        column.accept(
                Message.of("desk.participants"), row -> Cell.number(row.field().obliged()));
        return table.build();
    }

    private static Cell points(OwnRanking row, @Nullable BigDecimal points) {
        return row.league() == null ? Cell.percent(points) : Cell.number(points);
    }

    private static Cell term(OwnRanking row, ToDoubleFunction<Rating> term) {
        return Cell.number(row.term(term));
    }
}
