package org.kvant.web;

import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.kvant.service.Confirmation;
import org.kvant.service.approval.ApprovalNeeded;
import org.kvant.service.approval.Approvals;
import org.kvant.store.approval.HeldForm;

/** Answers a POST whose change waits: for its sender to confirm it, or for a second admin to approve it. */
public final class HeldPosts {
    static final String CONFIRMED = "_confirmed";
    static final String SURE = "_sure";
    static final String AMEND = "_amend";

    public record View(Confirmation confirmation, HeldForm form) {}

    private HeldPosts() {}

    static Handler around(Handler handler) {
        return request -> {
            try {
                handler.handle(request);
            } catch (Confirmation.Needed needed) {
                request.render("confirm", new View(needed.confirmation(), sent(request)));
            } catch (ApprovalNeeded needed) {
                request.warn(needed.file(sent(request)));
                request.redirect(Approvals.PATH);
            }
        };
    }

    /** Without the portal's own fields, so that whoever sends it next confirms it afresh. */
    private static HeldForm sent(Request request) {
        Context context = request.context();
        List<HeldForm.Field> fields = new ArrayList<>();
        context.formParamMap().forEach((name, values) -> {
            if (!name.startsWith("_")) {
                values.forEach(value -> fields.add(new HeldForm.Field(name, value)));
            }
        });
        return new HeldForm(
                Urls.with(context.path() + "?" + Objects.toString(context.queryString(), ""), "_back", null), fields);
    }
}
