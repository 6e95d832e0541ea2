package org.kvant.web.upload;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.upload.Mappings;
import org.kvant.service.upload.Samples;
import org.kvant.service.upload.Submissions;
import org.kvant.service.upload.Uploads;
import org.kvant.store.access.Firm;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.Upload;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Search;

public record UploadPages(Uploads uploads, Submissions submissions, Mappings mappings, Samples samples, Firms firms)
        implements Feature {
    private static final int PAGE_SIZE = 25;
    private static final int MOST_EXPORTED = 20_000;

    /** For an admin, {@code firm} is the one that the list is narrowed to. */
    public record View(
            List<UploadRow> rows,
            Pager pager,
            List<Firm> firms,
            @Nullable String firm,
            List<String> samples,
            List<MappingStore.Saved> mappings) {
        public Message firmName(UploadRow row) {
            return firms.stream()
                    .filter(each -> each.id().equals(row.upload().firm()))
                    .findFirst()
                    .map(each -> Message.of("upload.plain", each.name()))
                    .orElse(Message.of("upload.many-firms"));
        }
    }

    record Sent(String url, String note) {}

    @Override
    public List<MenuItem> menu() {
        Message label = Message.of("upload.title");
        return List.of(MenuItem.firm(50, "/uploads", label), MenuItem.admin(60, "/uploads", label));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/uploads", Access.SIGNED_IN, this::list);
        routes.post("/uploads", Access.SIGNED_IN, this::receive);
        routes.get("/samples/{name}", Access.FIRM, this::sample);
    }

    private void list(Request request) {
        Actor actor = request.actor();
        String firm = request.query("firm").isPresent()
                ? actor.actingFor(request.query("firm").text())
                : null;
        boolean export = Export.wanted(request);
        Search search = request.page().search();
        List<Upload> found = search.typed().isEmpty()
                ? null
                : uploads.list(actor, firm, 0, MOST_EXPORTED).stream()
                        .filter(upload -> search.matches(
                                upload.name(),
                                Objects.toString(upload.firm(), ""),
                                request.page()
                                        .t("upload.status." + upload.status().code())))
                        .toList();
        Pager pager = Pager.of(
                request, export ? MOST_EXPORTED : PAGE_SIZE, found == null ? uploads.count(actor, firm) : found.size());
        List<UploadRow> rows = (found == null
                        ? uploads.list(actor, firm, pager.offset(), pager.size())
                        : pager.slice(found))
                .stream()
                        .map(upload -> new UploadRow(upload, uploads.processing(upload)))
                        .toList();
        List<String> unsent = samples.names(actor).stream()
                .filter(name -> found == null && !request.page().readOnly())
                .filter(name ->
                        rows.stream().noneMatch(row -> row.upload().name().equals(name)))
                .toList();
        View view = new View(rows, pager, firms.list(actor), firm, unsent, mappings.list(actor));
        if (export) {
            Export.send(request, "uploads", table(view));
        } else {
            request.render("upload/list", view);
        }
    }

    /** The page's script sends each file as a request of its own, so that none is spooled to disk twice. */
    private void receive(Request request) {
        Submissions.Taken taken = UploadApi.take(submissions, request);
        Message note = Message.of(taken.repeated() ? "upload.repeated" : "upload.received");
        request.json(new Sent("/uploads/" + taken.upload().id(), request.page().t(note)));
    }

    private void sample(Request request) {
        String name = request.path("name").raw();
        Export.download(request, name, "text/csv; charset=utf-8", samples.read(request.actor(), name));
    }

    private static ExportTable table(View view) {
        return ExportTable.of(Message.of("upload.title"), view.rows())
                .number("upload.number", row -> row.upload().id())
                .text("upload.file", row -> row.upload().name())
                .text("upload.firm", row -> view.firmName(row))
                .text("upload.status", row -> row.status())
                .text("upload.dates", row -> row.dates())
                .number("upload.bytes", row -> row.upload().bytes())
                .column("upload.sent-at", row -> Cell.moment(row.upload().uploadedAt()))
                .text("upload.sent-by", row -> row.upload().uploadedBy())
                .text("upload.hash", row -> row.upload().sha256())
                .text("upload.cause", row -> row.upload().error())
                .build();
    }
}
