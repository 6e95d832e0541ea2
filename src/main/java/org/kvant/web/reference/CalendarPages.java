package org.kvant.web.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.NotFound;
import org.kvant.service.reference.Corrections;
import org.kvant.service.reference.ReferenceLists;
import org.kvant.service.reference.ReferenceText;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record CalendarPages(ReferenceLists lists, Corrections corrections) implements Feature {
    public static final String PATH = GapPages.PATH + "/calendar";
    private static final int FIRST_YEAR = 1000;
    private static final int LAST_YEAR = 2999;

    /** The picked date is the one that the form starts with. */
    public record View(
            ReferenceLists.CalendarYear year, @Nullable LocalDate picked) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::show);
        routes.form(PATH, Access.ADMIN, this::set, this::show);
        routes.form(PATH + "/confirm", Access.ADMIN, this::confirm, this::show);
    }

    public static String url(LocalDate picked) {
        return Urls.with(Urls.with(PATH, "year", picked.getYear()), "date", picked);
    }

    private void show(Request request) {
        Integer asked = request.query("year").orNull(Param::asInt);
        if (asked != null && (asked < FIRST_YEAR || asked > LAST_YEAR)) {
            throw new NotFound();
        }
        ReferenceLists.CalendarYear year = lists.calendar(request.actor(), asked);
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "calendar-" + year.year(),
                    ExportTable.of(Message.of("reference.calendar"), year.dates())
                            .column("reference.date", Cell::date)
                            .text(
                                    "reference.session",
                                    date -> ReferenceText.of(
                                            year.calendar().sessions().get(date),
                                            year.calendar().isProvisional(date)))
                            .build());
        } else {
            request.render(
                    "reference/calendar", new View(year, request.query("date").orNull(Param::asDate)));
        }
    }

    private void confirm(Request request) {
        YearMonth month = request.query("month").asMonth();
        ReferenceUploadPages.submitted(
                request, corrections.confirmSessions(request.actor(), month), url(month.atDay(1)));
    }

    private void set(Request request) {
        LocalDate first = request.form("first").asDate();
        ReferenceUploadPages.submitted(
                request,
                corrections.setSessions(
                        request.actor(),
                        first,
                        request.form("last").optional(Param::asDate).orElse(first),
                        request.form("session").asEnum(Corrections.Schedule.class)),
                url(first));
    }
}
