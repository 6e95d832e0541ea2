package org.kvant.web.desk;

import java.time.format.DateTimeFormatter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.market.MoscowTime;
import org.kvant.replay.Trace;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.UnitDetail;
import org.kvant.service.desk.UnitDetails;
import org.kvant.service.desk.UnitFigures;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ObligationPage(DeskRequests requests, UnitDetails details) implements Feature {
    /** {@code charts} are of spread and size, or none where nothing was measured. */
    public record View(UnitDetail detail, List<Chart> charts) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/obligation", Access.SIGNED_IN, this::show);
    }

    private void show(Request request) {
        UnitDetails.Query query = new UnitDetails.Query(
                request.query("date").asDate(),
                request.query("instrument").required(),
                request.query("quantum").asInt(),
                request.query("expiry").optional(Param::asInt).orElse(1),
                request.query("rung").orNull(Param::asInt));
        Desk desk = requests.open(request, query.date());
        UnitDetail detail = details.of(desk, query);
        if (!DeskView.exported(request, desk, query.instrument(), () -> switch (request.query("table")
                .text()) {
            case "gaps" -> gaps(detail.trace());
            case "causes" -> causes(detail);
            default ->
                ComplianceTables.obligations(
                        List.of(detail.unit()), desk.header().today());
        })) {
            DeskView.render(request, "desk/obligation", desk, new View(detail, charts(request, detail)));
        }
    }

    private static List<Chart> charts(Request request, UnitDetail detail) {
        Trace trace = detail.trace();
        if (trace == null) {
            return List.of();
        }
        TraceCharts charts = new TraceCharts(request.page(), detail.outcome().obligation(), trace);
        return List.of(charts.spread(), charts.size());
    }

    private static ExportTable causes(UnitDetail detail) {
        return ExportTable.of(Message.of("desk.lost-by-cause"), detail.losses())
                .text("desk.cause", loss -> loss.cause().label())
                .column(
                        Message.of("desk.in-seconds", Message.of("desk.length")),
                        loss -> Cell.number(MoscowTime.seconds(loss.nanos())))
                .percent(
                        "desk.of-quantum",
                        loss -> UnitFigures.share(loss.nanos(), detail.outcome().obligation()))
                .build();
    }

    private static ExportTable gaps(@Nullable Trace trace) {
        return ExportTable.of(Message.of("desk.gaps"), trace == null ? List.<Trace.Gap>of() : trace.longestGaps())
                .column("desk.from", gap -> exactTime(gap.startNanos()))
                .column("desk.to", gap -> exactTime(gap.endNanos()))
                .column(
                        Message.of("desk.in-seconds", Message.of("desk.length")),
                        gap -> Cell.number(MoscowTime.seconds(gap.nanos())))
                .text("desk.cause", gap -> gap.cause().label())
                .column(
                        "desk.file",
                        gap -> gap.origin() == null
                                ? Cell.MISSING
                                : Cell.text(gap.origin().file()))
                .column(
                        "desk.line",
                        gap -> gap.origin() == null
                                ? Cell.MISSING
                                : Cell.number(gap.origin().line()))
                .build();
    }

    /** As text, for a spreadsheet's times stop short of a log's. */
    private static Cell exactTime(long nanos) {
        return Cell.text(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(MoscowTime.dateTime(nanos)));
    }
}
