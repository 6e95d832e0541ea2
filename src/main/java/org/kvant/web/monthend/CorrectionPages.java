package org.kvant.web.monthend;

import java.time.YearMonth;
import java.util.List;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.program.Hours;
import org.kvant.service.monthend.adjustment.Adjuster;
import org.kvant.service.monthend.adjustment.Adjustments;
import org.kvant.service.monthend.adjustment.Outages;
import org.kvant.store.monthend.Outage;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** A month's adjustments and outages. */
public record CorrectionPages(Adjustments adjustments, Outages outages) implements Feature {
    private static final String PATH = "/admin/months/{month}/corrections";

    public record View(Adjustments.Listed adjustments, List<Outage> outages) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
        routes.form(PATH + "/adjustments", Access.ADMIN, this::adjust, this::show);
        routes.form(PATH + "/adjustments/{id}/void", Access.ADMIN, this::voidAdjustment, this::show);
        routes.form(PATH + "/outages", Access.ADMIN, this::excuse, this::show);
        routes.form(PATH + "/outages/{id}/void", Access.ADMIN, this::voidOutage, this::show);
    }

    private void show(Request request) {
        Adjustments.Listed listed = adjustments.list(request.actor(), month(request));
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "adjustments-" + listed.month(),
                    ExportTable.of(Message.of("statement.adjustments"), listed.lines())
                            .column(
                                    "statement.date",
                                    line -> Cell.moment(line.adjustment().madeAt()))
                            .text("closing.firm", Adjustments.Line::firmName)
                            .text(
                                    "statement.participant",
                                    line -> line.adjustment().participant())
                            .text("adjustment.subject", Adjustments.Line::subject)
                            .text("desk.reason", line -> line.adjustment().reason())
                            .money(
                                    "statement.amount",
                                    line -> line.voided() == null
                                            ? line.adjustment().amount()
                                            : null)
                            .money(
                                    "adjustment.voided-amount",
                                    line -> line.voided() == null
                                            ? null
                                            : line.adjustment().amount())
                            .text(
                                    "adjustment.void-reason",
                                    line -> line.voided() == null
                                            ? null
                                            : line.voided().reason())
                            .build());
        } else {
            request.render("monthend/corrections", new View(listed, outages.list(request.actor(), listed.month())));
        }
    }

    private void adjust(Request request) {
        adjustments.add(
                request.actor(),
                new Adjuster.Sum(
                        month(request),
                        request.form("participant").required(),
                        request.form("instrument").text(),
                        request.form("amount").asDecimal(),
                        request.form("text").raw()),
                request.consent());
        done(request, "adjustment.added");
    }

    private void voidAdjustment(Request request) {
        adjustments.markVoid(
                request.actor(),
                month(request),
                request.id(),
                request.form("reason").text());
        done(request, "adjustment.voided-done");
    }

    private void excuse(Request request) {
        Outage.Span span = new Outage.Span(
                request.form("date").asDate(),
                new Hours(request.form("from").asTime(), request.form("to").asTime()),
                request.form("instruments").words());
        outages.excuse(
                request.actor(),
                new Outages.Order(
                        month(request),
                        span,
                        request.form("explained-only").isPresent(),
                        request.form("text").raw()),
                request.consent());
        done(request, "adjustment.excused");
    }

    private void voidOutage(Request request) {
        outages.markVoid(
                request.actor(),
                month(request),
                request.id(),
                request.form("reason").text());
        done(request, "adjustment.voided-done");
    }

    private static void done(Request request, String key) {
        request.done(Message.of(key), Adjustments.url(month(request)));
    }

    private static YearMonth month(Request request) {
        return request.path("month").asMonth();
    }
}
