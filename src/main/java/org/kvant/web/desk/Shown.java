package org.kvant.web.desk;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.export.Table;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.Frame;
import org.kvant.web.Export;
import org.kvant.web.Request;

/** What a desk's template is given. */
public record Shown<T>(Frame frame, Links links, Show show, T body) {
    static <T> void render(Request request, String template, Desk desk, T body) {
        Frame frame = desk.frame();
        Links links = new Links(
                request.actor().isAdmin() ? frame.firm().id() : null,
                frame.month(),
                frame.seats().isEmpty() ? "" : desk.chosen().id());
        request.render(
                template, new Shown<>(frame, links, new Show(request.page().language()), body));
    }

    /** Sends the one of a page's tables that the request names, if it asks for an export. */
    static boolean exported(Request request, Desk desk, String name, Supplier<Table> table) {
        if (!Export.wanted(request)) {
            return false;
        }
        String file = Stream.of(
                        desk.frame().firm().id(),
                        desk.frame().month().toString(),
                        name,
                        request.query("table").text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
        Export.send(request, file, table.get());
        return true;
    }
}
