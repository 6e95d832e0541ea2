package org.kvant.web.programs;

import java.time.LocalDate;
import java.util.Optional;
import org.kvant.service.FieldRefusal;
import org.kvant.service.programs.DraftWarnings;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.Impacts;
import org.kvant.service.programs.Publisher;
import org.kvant.store.programs.Draft;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Param;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** A draft's last page: its diff and impact, and what becomes of it. */
public record ReviewPages(Drafts drafts, Publisher publisher, Impacts impacts) implements Feature {
    public record View(DraftHeader header, LocalDate from, DraftWarnings warnings, ImpactPages.Chooser impact) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/admin/drafts/{id}/review", Access.ADMIN, this::review);
        routes.form("/admin/drafts/{id}/publish", Access.ADMIN, this::publish, this::review);
        routes.form("/admin/drafts/{id}/discard", Access.ADMIN, this::discard, this::review);
    }

    private void review(Request request) {
        DraftHeader header = DraftHeader.of(request, drafts, "/review");
        Draft draft = header.draft();
        if (Export.wanted(request)) {
            Export.send(
                    request,
                    draft.program() + "-changes",
                    ProgramExports.changes(header.opened().changes()));
            return;
        }
        LocalDate from = sentDate(request).orElseGet(() -> publisher.suggestedDate(header.opened()));
        header.render(
                request,
                "programs/review",
                new View(
                        header,
                        from,
                        publisher.warnings(request.actor(), header.opened(), from),
                        ImpactPages.Chooser.of(
                                request,
                                impacts.months(request.actor(), draft.program()),
                                header.url("/impact?revision=" + draft.revision()))));
    }

    private static Optional<LocalDate> sentDate(Request request) {
        try {
            return request.refusal().flatMap(any -> request.form("from").optional(Param::asDate));
        } catch (FieldRefusal shownBesideItsField) {
            return Optional.empty();
        }
    }

    private void publish(Request request) {
        long id = request.id();
        Publisher.Order order = new Publisher.Order(
                request.form("revision").asInt(),
                request.form("from").asDate(),
                request.form("note").text(),
                request.form("accepted").text());
        int number = publisher.publish(request.actor(), id, order);
        request.done(
                Message.of("drafts.published", number, order.from()),
                ProgramUrls.version(drafts.get(request.actor(), id).draft().program(), number));
    }

    private void discard(Request request) {
        drafts.discard(request.actor(), request.id(), request.query("revision").asInt());
        request.done(Message.of("drafts.discarded"), "/programs");
    }
}
