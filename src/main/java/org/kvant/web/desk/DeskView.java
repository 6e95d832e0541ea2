package org.kvant.web.desk;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.export.ExportTable;
import org.kvant.service.desk.Desk;
import org.kvant.service.desk.DeskHeader;
import org.kvant.web.Export;
import org.kvant.web.Request;

/** What a desk's template is given. */
public record DeskView<T>(DeskHeader header, DeskUrls urls, DeskFormats formats, T body) {
    static <T> void render(Request request, String template, Desk desk, T body) {
        DeskHeader header = desk.header();
        DeskUrls urls = new DeskUrls(
                request.actor().isAdmin() ? header.firm().id() : null,
                header.month(),
                header.participants().isEmpty() ? "" : desk.chosen().id());
        request.render(
                template,
                new DeskView<>(header, urls, new DeskFormats(request.page().language()), body));
    }

    /** Sends the one of a page's tables that the request names, if it asks for an export. */
    static boolean exported(Request request, Desk desk, String name, Supplier<ExportTable> table) {
        if (!Export.wanted(request)) {
            return false;
        }
        String file = Stream.of(
                        desk.header().firm().id(),
                        desk.header().month().toString(),
                        name,
                        request.query("table").text())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("-"));
        Export.send(request, file, table.get());
        return true;
    }
}
