package org.kvant.web.programs;

import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.FieldRefusal;
import org.kvant.service.programs.OpenInterests;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record OpenInterestPages(OpenInterests interests) implements Feature {
    public static final String PATH = "/admin/open-interest";

    public record View(List<OpenInterests.Day> days) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.get(PATH + "/sample", Access.ADMIN, OpenInterestPages::sample);
        routes.form(PATH, Access.ADMIN, this::upload, this::list);
        routes.form(
                PATH + "/remove",
                Access.ADMIN,
                request -> request.done(
                        interests.remove(request.actor(), request.query("date").asDate()), PATH),
                this::list);
    }

    private void list(Request request) {
        List<OpenInterests.Day> days = interests.days(request.actor());
        if (Export.wanted(request)) {
            // Under the names that an upload takes, so that a date can be put back as it was.
            Export.send(
                    request,
                    "open_interest",
                    ExportTable.of(
                                    Message.of("interest.title"),
                                    days.stream()
                                            .flatMap(day -> day.positions().stream())
                                            .toList())
                            .column(Message.of("terms.plain", "date"), position -> Cell.date(position.date()))
                            .column(Message.of("terms.plain", "account"), position -> Cell.text(position.account()))
                            .column(Message.of("terms.plain", "contract"), position -> Cell.text(position.contract()))
                            .column(
                                    Message.of("terms.plain", "open_interest"),
                                    position -> Cell.number(position.contracts()))
                            .build());
        } else {
            request.render("programs/openInterest", new View(days));
        }
    }

    private static void sample(Request request) {
        String rows =
                "date,account,contract,open_interest\n2026-06-01,A1B2001,BR-9.26,1200\n2026-06-01,A1B2001,BR-10.26,-300\n";
        Export.download(request, "open_interest.csv", "text/csv", rows.getBytes(StandardCharsets.UTF_8));
    }

    private void upload(Request request) throws IOException {
        UploadedFile file = request.context().isMultipart() ? request.context().uploadedFile("file") : null;
        if (file == null || file.filename().isEmpty()) {
            throw new FieldRefusal("file", Message.of("portal.required"));
        }
        try (InputStream bytes = file.content()) {
            request.done(
                    interests.load(
                            request.actor(),
                            file.filename(),
                            bytes,
                            request.form("replace").isPresent()),
                    PATH);
        }
    }
}
