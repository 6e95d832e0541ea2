package org.kvant.web.upload;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.service.Actor;
import org.kvant.service.upload.Mappings;
import org.kvant.service.upload.Receipt;
import org.kvant.service.upload.Receipts;
import org.kvant.service.upload.Submissions;
import org.kvant.service.upload.Uploads;
import org.kvant.store.upload.Upload;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

public record ReceiptPages(Uploads uploads, Submissions submissions, Receipts receipts, Mappings mappings)
        implements Feature {
    /** {@code own} if the viewer may withdraw or replace it. */
    public record View(UploadRow row, @Nullable Receipt receipt, boolean own, boolean mappable) {}

    private record Line(Message what, @Nullable Long rows, String examples) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/uploads/{id}", Access.SIGNED_IN, this::show);
        routes.get("/uploads/{id}/file", Access.SIGNED_IN, this::download);
        routes.form("/uploads/{id}/withdraw", Access.SIGNED_IN, this::withdraw, this::show);
        routes.form("/admin/uploads/{id}/complete", Access.ADMIN, this::declareComplete, this::show);
        routes.form("/uploads/{id}/again", Access.SIGNED_IN, this::again, this::show);
    }

    private void show(Request request) {
        Actor actor = request.actor();
        Upload upload = uploads.get(actor, request.id());
        Receipt receipt = upload.status() == Upload.Status.ACCEPTED
                ? receipts.of(actor, upload.id()).orElse(null)
                : null;
        if (Export.wanted(request) && receipt != null) {
            Export.send(request, "receipt-" + upload.id(), table(receipt));
            return;
        }
        request.render(
                "upload/receipt",
                new View(
                        new UploadRow(upload, uploads.processing(upload)),
                        receipt,
                        actor.isAdmin() || !upload.fromExchange(),
                        mappings.preview(actor, upload.id()).isPresent()));
    }

    private void download(Request request) {
        Upload upload = uploads.own(request.actor(), request.id());
        Export.attach(request, upload.name(), "application/octet-stream");
        request.context().result(uploads.open(request.actor(), upload.id()));
    }

    private void withdraw(Request request) {
        long id = request.id();
        submissions.withdraw(request.actor(), id);
        request.redirect("/uploads/" + id);
    }

    private void declareComplete(Request request) {
        open(request, submissions.declareComplete(request.actor(), request.id()));
    }

    private void again(Request request) {
        open(request, submissions.again(request.actor(), request.id(), List.of()));
    }

    private static void open(Request request, Submissions.Taken taken) {
        request.redirect("/uploads/" + taken.upload().id());
    }

    private static ExportTable table(Receipt receipt) {
        Stream<Line> rows = receipt.rows().stream()
                .map(share -> new Line(share.use().label(), share.rows(), String.join(" ", share.examples())));
        Stream<Line> notices = receipt.notices().stream()
                .map(notice -> new Line(notice.what(), notice.count() == 0 ? null : notice.count(), notice.places()));
        return ExportTable.of(
                        Message.of("upload.rows"), Stream.concat(rows, notices).toList())
                .text("upload.what", line -> line.what())
                .column("upload.count", line -> line.rows() == null ? Cell.text("") : Cell.number(line.rows()))
                .text("upload.examples", line -> line.examples())
                .build();
    }
}
