package org.kvant.web.desk;

import java.time.LocalDate;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.DeskQuery;
import org.kvant.service.desk.Desks;
import org.kvant.web.Handler;
import org.kvant.web.Param;
import org.kvant.web.Request;

/** Opens the desk that a request names, and answers for every page when there is nothing to show. */
public record DeskRequests(Desks desks) {
    Desk open(Request request, @Nullable LocalDate date) {
        return desks.open(
                request.actor(),
                new DeskQuery(
                        request.query("firm").orNull(Param::text),
                        request.query("month").orNull(Param::asMonth),
                        date,
                        request.query("participant").orNull(Param::text)));
    }

    Handler to(Tab tab, BiConsumer<Request, Desk> page) {
        return request -> {
            if (request.actor().isAdmin()
                    && !request.query("firm").isPresent()
                    && !request.query("participant").isPresent()) {
                request.render("desk/firms", desks.firms(request.actor()));
                return;
            }
            Desk desk = open(request, null);
            if (desk.header().participants().isEmpty()) {
                DeskView.render(request, "desk/none", desk, tab);
            } else {
                page.accept(request, desk);
            }
        };
    }
}
