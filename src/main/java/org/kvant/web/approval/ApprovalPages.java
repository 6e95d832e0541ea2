package org.kvant.web.approval;

import org.kvant.service.approval.Approvals;
import org.kvant.web.Access;
import org.kvant.web.Feature;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** Approving has no route of its own: its button sends the form that was held back. */
public record ApprovalPages(Approvals approvals) implements Feature {
    @Override
    public void declare(Routes routes) {
        routes.get(Approvals.PATH, Access.ADMIN, this::list);
        routes.form(Approvals.PATH + "/rule", Access.ADMIN, this::setRule, this::list);
        routes.form(Approvals.PATH + "/{id}/decline", Access.ADMIN, this::decline, this::list);
    }

    private void list(Request request) {
        request.render("approval/approvals", approvals.list(request.actor()));
    }

    private void setRule(Request request) {
        request.done(
                approvals.setRequired(request.actor(), request.query("required").isTrue()), Approvals.PATH);
    }

    private void decline(Request request) {
        request.done(approvals.decline(request.actor(), request.id()), Approvals.PATH);
    }
}
