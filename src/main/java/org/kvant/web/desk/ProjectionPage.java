package org.kvant.web.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.MonthSummaries;
import org.kvant.service.desk.MonthSummary;
import org.kvant.service.desk.Projections;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ProjectionPage(DeskRequests requests, Projections projections, MonthSummaries summaries)
        implements Feature {
    public record View(MonthSummary.ProgramLine program, List<Projections.Prospect> prospects) {}

    /** There is no chart before the first date. */
    public record Course(
            List<Projections.Point> points, @Nullable Chart chart) {}

    @Override
    public void declare(Routes routes) {
        routes.get(Tab.PROJECTION.path(), Access.SIGNED_IN, requests.to(Tab.PROJECTION, this::show));
        routes.get("/projection/course", Access.SIGNED_IN, requests.to(Tab.PROJECTION, this::course));
    }

    private void show(Request request, Desk desk) {
        List<Projections.Prospect> prospects = projections.prospects(desk);
        if (!DeskView.exported(request, desk, "projection", () -> prospects(prospects))) {
            DeskView.render(
                    request,
                    "desk/projection",
                    desk,
                    new View(summaries.of(desk).program(desk.chosen().id()), prospects));
        }
    }

    private void course(Request request, Desk desk) {
        List<Projections.Point> points = projections.course(desk);
        if (!DeskView.exported(request, desk, "projection-by-date", () -> points(points))) {
            LocalDate last = Collections.max(desk.chosen().datesWith(status -> true));
            Chart chart = points.isEmpty() ? null : new MonthCharts(request.page()).course(points, last);
            DeskView.render(
                    request, request.isHtmx() ? "desk/course" : "desk/coursePage", desk, new Course(points, chart));
        }
    }

    private static ExportTable prospects(List<Projections.Prospect> prospects) {
        return ExportTable.of(Tab.PROJECTION.label(), prospects)
                .text("desk.instrument", row -> row.instrument().code())
                .percent("desk.loss-chance", row -> BigDecimal.valueOf(row.lossChance()))
                .column(
                        "desk.misses-left",
                        row -> row.counter() == null
                                ? Cell.MISSING
                                : Cell.number(row.counter().left()))
                .money("desk.earned", row -> row.earned())
                .money("desk.expected", row -> row.expected())
                .money("desk.if-kept", row -> row.lost() ? null : row.atStake())
                .build();
    }

    private static ExportTable points(List<Projections.Point> points) {
        return ExportTable.of(Message.of("desk.course"), points)
                .date("desk.date", point -> point.date())
                .money("desk.earned", point -> point.reward().earned())
                .money("desk.expected", point -> point.reward().expected())
                .money("desk.low", point -> point.reward().low())
                .money("desk.high", point -> point.reward().high())
                .build();
    }
}
