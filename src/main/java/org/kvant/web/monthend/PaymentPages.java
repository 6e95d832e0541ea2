package org.kvant.web.monthend;

import org.kvant.service.Actor;
import org.kvant.service.monthend.adjustment.Adjustments;
import org.kvant.service.monthend.statement.Payments;
import org.kvant.service.monthend.statement.Settlement;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** One final statement: its acceptance by the firm, and its payment. */
public record PaymentPages(Payments payments, Adjustments adjustments) implements Feature {
    /** Only an admin is told that the legal details or VAT have changed since the statement's issue. */
    public record View(Settlement settlement, boolean outdated) {}

    @Override
    public void declare(Routes routes) {
        routes.get("/statements/{number}", Access.SIGNED_IN, this::show);
        routes.form("/statements/{number}/accept", Access.FIRM, this::accept, this::show);
        routes.form("/admin/statements/{number}/paid", Access.ADMIN, this::markPaid, this::show);
        routes.form("/admin/statements/{number}/unpaid", Access.ADMIN, this::unmarkPaid, this::show);
        routes.form("/admin/statements/{number}/reissue", Access.ADMIN, this::reissue, this::show);
    }

    public static String url(String number) {
        return "/statements/" + number;
    }

    private void show(Request request) {
        Actor actor = request.actor();
        Settlement settlement = payments.get(actor, number(request));
        request.render(
                "monthend/statement",
                new View(
                        settlement,
                        actor.isAdmin()
                                && !settlement.superseded()
                                && adjustments
                                        .newerBilling(actor, settlement.summary())
                                        .isPresent()));
    }

    private void accept(Request request) {
        payments.accept(request.actor(), number(request));
        request.done(Message.of("billing.accepted-done"), url(number(request)));
    }

    private void markPaid(Request request) {
        payments.markPaid(
                request.actor(),
                number(request),
                request.form("date").asDate(),
                request.form("reference").text(),
                request.consent());
        request.done(Message.of("portal.saved"), url(number(request)));
    }

    private void unmarkPaid(Request request) {
        payments.unmarkPaid(request.actor(), number(request));
        request.done(Message.of("portal.saved"), url(number(request)));
    }

    private void reissue(Request request) {
        String issued = adjustments.reissue(
                request.actor(), payments.get(request.actor(), number(request)).summary(), request.consent());
        request.done(Message.of("billing.reissued", issued), url(issued));
    }

    private static String number(Request request) {
        return request.path("number").text();
    }
}
