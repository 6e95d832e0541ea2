package org.kvant.web.monthend;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.monthend.dispute.Attachments;
import org.kvant.service.monthend.dispute.Decisions;
import org.kvant.service.monthend.dispute.DisputedObligations;
import org.kvant.service.monthend.dispute.Disputes;
import org.kvant.store.monthend.Dispute;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Page;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

public record DisputePages(Disputes disputes, DisputedObligations obligations, Decisions decisions) implements Feature {
    /** The options are there only for an admin. */
    public record CaseView(Disputes.Case found, Decisions.@Nullable Options options) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(25, "/disputes", Message.of("dispute.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get("/disputes", Access.SIGNED_IN, this::list);
        routes.get("/disputes/new", Access.FIRM, this::compose);
        routes.form("/disputes/new", Access.FIRM, this::open, this::compose);
        routes.get("/disputes/{id}", Access.SIGNED_IN, this::show);
        routes.get("/disputes/{id}/files/{entry}", Access.SIGNED_IN, this::download);
        routes.form("/disputes/{id}/reply", Access.FIRM, this::reply, this::show);
        routes.form("/admin/disputes/{id}/decision", Access.ADMIN, this::decide, this::show);
    }

    /** The path with the parameters that name one obligation. */
    public static String about(String path, Excuse subject) {
        return "%s?participant=%s&date=%s&instrument=%s&quantum=%s&expiry=%s"
                .formatted(
                        path,
                        Urls.encode(subject.participant()),
                        subject.date(),
                        Urls.encode(subject.instrument()),
                        subject.quantum(),
                        subject.expiry());
    }

    public static Message state(Dispute dispute) {
        return Message.of("dispute.state." + dispute.state().code());
    }

    private void list(Request request) {
        List<Disputes.Listed> rows = disputes.list(request.actor()).stream()
                .filter(row -> matches(request.page(), row))
                .toList();
        if (Export.wanted(request)) {
            Export.send(request, "disputes", table(rows));
        } else {
            request.render("monthend/disputes", rows);
        }
    }

    private void compose(Request request) {
        Excuse subject = subject(request);
        Optional<Dispute> existing = disputes.about(request.actor(), subject);
        if (existing.isPresent() && request.refusal().isEmpty()) {
            request.redirect("/disputes/" + existing.get().id());
        } else {
            request.render("monthend/newDispute", obligations.disputable(request.actor(), subject));
        }
    }

    private void open(Request request) {
        sent(
                request,
                disputes.open(
                        request.actor(), subject(request), request.form("text").raw(), file(request)));
    }

    private void show(Request request) {
        Actor actor = request.actor();
        long id = request.id();
        request.render(
                "monthend/dispute",
                new CaseView(disputes.get(actor, id), actor.isAdmin() ? decisions.options(actor, id) : null));
    }

    private void reply(Request request) {
        long id = request.id();
        disputes.reply(request.actor(), id, request.form("text").raw(), file(request));
        sent(request, id);
    }

    private void decide(Request request) {
        long id = request.id();
        decisions.decide(
                request.actor(),
                id,
                new Decisions.Decision(
                        request.form("kind").asEnum(Dispute.Kind.class),
                        request.form("text").raw(),
                        request.form("amount").orNull(Param::asDecimal),
                        request.form("seen").asInt(),
                        file(request)),
                request.consent());
        request.done(Message.of("dispute.decided"), "/disputes/" + id);
    }

    /** As bytes of no known type, so that no browser runs it. */
    private void download(Request request) {
        Attachments.Opened file = disputes.attachment(
                request.actor(), request.id(), request.path("entry").asInt());
        Export.attach(request, file.name(), "application/octet-stream");
        request.context().result(file.content());
    }

    private static Attachments.@Nullable Sent file(Request request) {
        return request.context().uploadedFiles("file").stream()
                .filter(file -> !file.filename().isEmpty())
                .findFirst()
                .map(file -> new Attachments.Sent(file.filename(), file.size(), file::content))
                .orElse(null);
    }

    private static boolean matches(Page page, Disputes.Listed row) {
        Dispute dispute = row.dispute();
        return page.search()
                .matches(
                        dispute.id(),
                        row.firmName(),
                        dispute.subject().participant(),
                        page.t(Dispute.describe(dispute.subject())),
                        page.t(state(dispute)),
                        dispute.entries().stream().map(Dispute.Entry::text).toList());
    }

    private static void sent(Request request, long id) {
        request.done(Message.of("dispute.sent"), "/disputes/" + id);
    }

    private static Excuse subject(Request request) {
        return new Excuse(
                request.query("participant").required(),
                request.query("date").asDate(),
                request.query("instrument").required(),
                request.query("quantum").asInt(),
                request.query("expiry").asInt());
    }

    private static ExportTable table(List<Disputes.Listed> rows) {
        return ExportTable.of(Message.of("dispute.title"), rows)
                .number("statement.row", row -> row.dispute().id())
                .text("closing.firm", row -> row.firmName())
                .text("statement.participant", row -> row.dispute().subject().participant())
                .text(
                        "dispute.obligation",
                        row -> Dispute.describe(row.dispute().subject()))
                .text("statement.state", row -> state(row.dispute()))
                .column(
                        "dispute.updated",
                        row -> Cell.moment(row.dispute().last().madeAt()))
                .text("dispute.claim", row -> row.dispute().entries().get(0).text())
                .text(
                        "dispute.answer",
                        row -> row.dispute().open()
                                ? null
                                : row.dispute().last().text())
                .build();
    }
}
