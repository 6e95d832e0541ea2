package org.kvant.web.enrolment;

import java.util.List;
import org.kvant.program.Program;
import org.kvant.program.Scope;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** A firm's enrolments and applications. */
public record OwnEnrolmentPages(Roster roster, JoinRequests requests) implements Feature {
    private static final String PATH = "/enrolments";

    public record ListView(List<Roster.Entry> entries, List<JoinRequests.Entry> applications, List<Program> programs) {}

    public record ApplyView(Roster.Offer offer, Enrolment blank) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.firm(90, PATH, Message.of("enrolment.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.FIRM, this::list);
        routes.get(PATH + "/forfeits", Access.SIGNED_IN, this::forfeits);
        routes.get(PATH + "/apply", Access.FIRM, this::blank);
        routes.form(PATH + "/apply", Access.FIRM, this::apply, this::blank);
        routes.form(PATH + "/applications/{id}/withdraw", Access.FIRM, this::withdraw, this::list);
    }

    private void list(Request request) {
        ListView view = new ListView(roster.list(request.actor()), requests.list(request.actor()), roster.programs());
        if (Export.wanted(request, "applications")) {
            Export.send(request, "applications", EnrolmentTables.applications(view.applications()));
        } else if (Export.wanted(request)) {
            Export.send(request, "enrolments", EnrolmentTables.enrolments(view.entries()));
        } else {
            request.render("enrolment/own", view);
        }
    }

    private void blank(Request request) {
        Roster.Offer offer = roster.offer(
                request.actor(),
                request.actor().ownFirm(),
                request.query("program").required());
        request.render("enrolment/apply", new ApplyView(offer, EnrolmentForm.blank(offer)));
    }

    private void apply(Request request) {
        Enrolment wish = EnrolmentForm.read(
                request, "", request.actor().ownFirm(), request.query("program").required());
        requests.apply(request.actor(), wish, request.form("note").text());
        request.flash(Message.of("enrolment.application-sent"));
        roster.warnings(wish.participant()).forEach(request::warn);
        request.redirect(PATH);
    }

    /** For the admin's forms too. */
    private void forfeits(Request request) {
        Scope choice = new Scope(
                request.query("instruments").all(),
                request.query("quanta").all().stream()
                        .map(EnrolmentForm::quantum)
                        .toList(),
                List.of());
        request.render(
                "enrolment/forfeits", roster.forfeits(request.query("program").required(), choice));
    }

    private void withdraw(Request request) {
        requests.withdraw(request.actor(), request.id());
        request.done(Message.of("enrolment.withdrawn"), PATH);
    }
}
