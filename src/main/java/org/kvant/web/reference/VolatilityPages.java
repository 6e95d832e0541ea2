package org.kvant.web.reference;

import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.reference.VolatilePeriods;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record VolatilityPages(VolatilePeriods periods) implements Feature {
    public static final String PATH = GapPages.PATH + "/volatility";

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
    }

    private void show(Request request) {
        VolatilePeriods.Found found = periods.find(request.actor());
        if (!Export.wanted(request)) {
            request.render("reference/volatility", found);
            return;
        }
        Export.send(
                request,
                "high-volatility",
                ExportTable.of(Message.of("reference.volatility"), found.entries())
                        .column(
                                "enrolment.program",
                                entry -> Cell.text(entry.watch().program()))
                        .column("reference.contract", entry -> Cell.text(entry.contract()))
                        .column(
                                "reference.triggered",
                                entry -> Cell.date(entry.period().startedOn()))
                        .column(
                                "reference.sigma",
                                entry -> Cell.percent(entry.period().sigma()))
                        .column(
                                "reference.threshold",
                                entry -> Cell.percent(entry.watch().relief().threshold()))
                        .column(
                                "reference.calm",
                                entry -> Cell.percent(entry.period().calm()))
                        .column("reference.relief-from", entry -> Cell.date(entry.first()))
                        .column("reference.relief-to", entry -> Cell.date(entry.last()))
                        .build());
    }
}
