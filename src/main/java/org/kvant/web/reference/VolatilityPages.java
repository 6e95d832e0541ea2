package org.kvant.web.reference;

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
                        .text("enrolment.program", entry -> entry.watch().program())
                        .text("reference.contract", entry -> entry.contract())
                        .date("reference.triggered", entry -> entry.period().startedOn())
                        .percent("reference.sigma", entry -> entry.period().sigma())
                        .percent(
                                "reference.threshold",
                                entry -> entry.watch().relief().threshold())
                        .percent("reference.calm", entry -> entry.period().calm())
                        .date("reference.relief-from", entry -> entry.first())
                        .date("reference.relief-to", entry -> entry.last())
                        .build());
    }
}
