package org.kvant.web.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.iss.FetchState;
import org.kvant.service.reference.ReferenceChanges;
import org.kvant.service.reference.ReferenceUploads;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ReferenceUploadPages(ReferenceUploads uploads, ReferenceChanges changes, FetchState fetch)
        implements Feature {
    public static final String PATH = GapPages.PATH + "/uploads";
    public static final String FETCH = GapPages.PATH + "/fetch";
    private static final int PAGE_SIZE = 25;

    public record ListView(
            List<ReferenceReceiptStore.Numbered> receipts, Pager pager, FetchState.@Nullable Shown fetch) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.form(PATH, Access.ADMIN, this::upload, this::list);
        routes.get(PATH + "/{id}", Access.ADMIN, this::show);
        routes.form(PATH + "/{id}/apply", Access.ADMIN, this::apply, this::show);
        routes.form(PATH + "/{id}/discard", Access.ADMIN, this::discard, this::show);
        routes.form(PATH + "/{id}/undo", Access.ADMIN, this::undo, this::show);
        routes.form(FETCH, Access.ADMIN, this::fetchNow, this::list);
    }

    /** Goes to the preview of a typed change, or, if it needed none, to {@code next}. */
    static void submitted(Request request, ReferenceReceiptStore.Numbered change, String next) {
        if (change.state() == ReferenceReceiptStore.State.PREVIEW) {
            request.redirect(PATH + "/" + change.id());
        } else {
            request.done(Message.of("reference.saved"), next);
            change.receipt().remarks().forEach(request::warn);
        }
    }

    private void fetchNow(Request request) {
        fetch.fetchNow(request.actor());
        request.done(Message.of("fetch.asked"), PATH);
    }

    private void apply(Request request) {
        changes.apply(request.actor(), request.id());
        request.done(Message.of("reference.saved"), PATH + "/" + request.id());
    }

    private void discard(Request request) {
        changes.discard(request.actor(), request.id());
        request.done(Message.of("reference.discarded"), PATH);
    }

    private void undo(Request request) {
        changes.undo(request.actor(), request.id());
        request.done(Message.of("reference.undone"), PATH + "/" + request.id());
    }

    private void list(Request request) {
        String text = request.page().search().typed();
        int count = changes.count(request.actor(), text);
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    "reference-uploads",
                    ExportTable.of(Message.of("reference.uploads"), changes.list(request.actor(), text, 0, count))
                            .column(
                                    "reference.when",
                                    each -> Cell.moment(each.receipt().at()))
                            .text("reference.who", each -> each.receipt().by())
                            .text("reference.files", each -> each.receipt().source())
                            .number("reference.added", each -> each.receipt().added())
                            .number("reference.changed", each -> each.receipt().overwritten())
                            .text("statement.state", each -> each.state().label())
                            .build());
        } else {
            Pager pager = Pager.of(request, PAGE_SIZE, count);
            request.render(
                    "reference/uploads",
                    new ListView(
                            changes.list(request.actor(), text, pager.offset(), PAGE_SIZE),
                            pager,
                            fetch.shown(request.actor()).orElse(null)));
        }
    }

    private void upload(Request request) {
        List<ReferenceUploads.SentFile> files = request.context().uploadedFiles("files").stream()
                .filter(file -> !file.filename().isEmpty())
                .map(file -> new ReferenceUploads.SentFile(file.filename(), file.size(), file::content))
                .toList();
        request.redirect(PATH + "/"
                + uploads.preview(request.actor(), files, request.form("date").orNull(Param::asDate))
                        .id());
    }

    private void show(Request request) {
        ReferenceReceiptStore.Numbered found = changes.get(request.actor(), request.id());
        ReferenceReceipt receipt = found.receipt();
        if (Export.wanted(request, "changes")) {
            Export.send(
                    request,
                    "reference-changes-" + found.id(),
                    ExportTable.of(Message.of("reference.overwritten"), receipt.changes())
                            .column("reference.overwritten", Cell::text)
                            .build());
        } else if (Export.wanted(request)) {
            Export.send(
                    request,
                    "reference-receipt-" + found.id(),
                    ExportTable.of(Message.of("reference.rows"), receipt.tallies())
                            .text("reference.rows", tally -> tally.kind())
                            .number("reference.added", tally -> tally.added())
                            .number("reference.changed", tally -> tally.changed())
                            .number("reference.removed", tally -> tally.removed())
                            .number("reference.unchanged", tally -> tally.unchanged())
                            .build());
        } else {
            request.render("reference/receipt", found);
        }
    }
}
