package org.kvant.web.overview;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.reward.Rating;
import org.kvant.service.overview.FullRankings;
import org.kvant.service.overview.MonthChoice;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record RankingPages(MonthChoice choice, FullRankings rankings) implements Feature {
    public static final String PATH = "/admin/rankings";
    private static final int PAGE_SIZE = 200;

    public record View(
            MonthChoice.Chosen chosen,
            FullRankings.Rankings rankings,
            String instrument,
            List<FullRankings.Line> lines,
            Pager pager) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
    }

    private void show(Request request) {
        MonthChoice.Chosen chosen = OverviewPages.month(request, choice);
        String instrument = request.query("instrument").text();
        FullRankings.Rankings found = rankings.of(
                request.actor(), chosen.month(), request.query("program").text(), instrument);
        if (Export.wanted(request)) {
            Export.send(request, "rankings-" + found.program() + "-" + chosen.month(), table(found.lines()));
        } else {
            Pager pager = Pager.of(request, PAGE_SIZE, found.lines().size());
            request.render("overview/rankings", new View(chosen, found, instrument, pager.slice(found.lines()), pager));
        }
    }

    private static ExportTable table(List<FullRankings.Line> lines) {
        return ExportTable.of(Message.of("overview.rankings"), lines)
                .text("overview.instrument", line -> line.instrument())
                .column("overview.league", inLeague(league -> Cell.text(league.name())))
                .number("overview.place", line -> line.place())
                .text("enrolment.firm", line -> line.firm().name())
                .text("enrolment.participant", line -> line.participant())
                .column("overview.rating", points(Rating::total))
                .column("overview.for-time", points(Rating::time))
                .column("overview.for-volume", points(Rating::volume))
                .column("overview.for-spread", points(Rating::spread))
                .column("interest.title", points(Rating::openInterest))
                .column(
                        "overview.passive-volume",
                        inLeague(league -> league.reported() ? Cell.number(league.passiveVolume()) : Cell.MISSING))
                .column("overview.prize", inLeague(league -> Cell.money(league.prize())))
                .percent("overview.mean-presence", line -> line.meanPresence())
                .build();
    }

    private static Function<FullRankings.Line, Cell> points(ToDoubleFunction<Rating> term) {
        return inLeague(league ->
                league.reported() ? Cell.number(Rating.rounded(term.applyAsDouble(league.rating()))) : Cell.MISSING);
    }

    private static Function<FullRankings.Line, Cell> inLeague(Function<FullRankings.InLeague, Cell> cell) {
        return line -> line.league() == null ? Cell.MISSING : cell.apply(line.league());
    }
}
