package org.kvant.web.enrolment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.store.access.Firm;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.MenuItem;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;
import org.kvant.web.Urls;

/** The admin's list of enrolments, and the forms that make and change one. */
public record EnrolmentPages(Firms firms, Roster roster, Enroller enroller, JoinRequests requests) implements Feature {
    public static final String PATH = "/admin/enrolments";
    private static final int PAGE_SIZE = 100;

    public record ListView(
            List<Roster.Entry> entries,
            Pager pager,
            List<Firm> firms,
            List<Program> programs,
            String firm,
            String program,
            long waiting) {}

    /** Until a firm and a program are chosen there is no offer, and so no form. */
    public record NewView(
            List<Firm> firms,
            List<Program> programs,
            String firm,
            String program,
            Roster.@Nullable Offer offer,
            @Nullable Enrolment blank) {}

    public record EditView(Roster.Entry entry, Roster.Offer offer, List<Message> warnings) {}

    @Override
    public List<MenuItem> menu() {
        return List.of(MenuItem.admin(40, PATH, Message.of("enrolment.title")));
    }

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.get(PATH + "/new", Access.ADMIN, this::blank);
        routes.form(PATH + "/new", Access.ADMIN, this::create, this::blank);
        routes.get(PATH + "/edit", Access.ADMIN, this::show);
        routes.form(PATH + "/edit", Access.ADMIN, this::change, this::show);
        routes.form(PATH + "/end", Access.ADMIN, this::end, this::show);
        routes.form(PATH + "/delete", Access.ADMIN, this::delete, this::show);
    }

    /** An imported id can hold any character, so it travels in the query. */
    public static String url(String action, String participant) {
        return Urls.with(PATH + "/" + action, "participant", participant);
    }

    private void list(Request request) {
        Actor actor = request.actor();
        String firm = request.query("firm").text();
        String program = request.query("program").text();
        List<Roster.Entry> entries = roster.list(actor).stream()
                .filter(entry -> firm.isEmpty() || entry.participant().firm().equals(firm))
                .filter(entry ->
                        program.isEmpty() || entry.participant().program().equals(program))
                .filter(entry -> request.page()
                        .search()
                        .matches(
                                entry.firmName(),
                                entry.participant().id(),
                                String.join(" ", entry.participant().accounts())))
                .toList();
        if (Export.wanted(request)) {
            Export.send(request, "enrolments", EnrolmentTables.enrolments(entries));
            return;
        }
        Pager pager = Pager.of(request, PAGE_SIZE, entries.size());
        request.render(
                "enrolment/list",
                new ListView(
                        pager.slice(entries),
                        pager,
                        firms.list(actor),
                        roster.programs(),
                        firm,
                        program,
                        requests.countWaiting(actor)));
    }

    private void blank(Request request) {
        String firm = request.query("firm").text();
        String program = request.query("program").text();
        Roster.Offer offer = firm.isEmpty() || program.isEmpty() ? null : roster.offer(request.actor(), firm, program);
        request.render(
                "enrolment/new",
                new NewView(
                        firms.list(request.actor()),
                        roster.programs(),
                        firm,
                        program,
                        offer,
                        offer == null ? null : EnrolmentForm.blank(offer)));
    }

    private void create(Request request) {
        Enrolment asked = EnrolmentForm.read(
                request,
                request.form("id").text(),
                request.query("firm").required(),
                request.query("program").required());
        saved(request, roster, enroller.create(request.actor(), asked));
    }

    private void show(Request request) {
        Roster.Entry entry = entry(request);
        Participant participant = entry.participant();
        request.render(
                "enrolment/edit",
                new EditView(
                        entry,
                        roster.offer(request.actor(), participant.firm(), participant.program()),
                        roster.warnings(participant)));
    }

    private void change(Request request) {
        Participant old = entry(request).participant();
        Enrolment changed = EnrolmentForm.read(request, old.id(), old.firm(), old.program());
        if (request.form("since").isPresent()) {
            saved(
                    request,
                    roster,
                    enroller.succeed(
                            request.actor(), changed, request.form("since").asDate()));
        } else {
            enroller.change(request.actor(), changed);
            saved(request, roster, old.id());
        }
    }

    private void end(Request request) {
        String id = entry(request).participant().id();
        enroller.end(request.actor(), id, request.form("to").asDate());
        saved(request, roster, id);
    }

    private void delete(Request request) {
        String id = entry(request).participant().id();
        enroller.delete(request.actor(), id);
        request.done(Message.of("enrolment.deleted", id), PATH);
    }

    static void saved(Request request, Roster roster, String id) {
        Participant participant = roster.get(request.actor(), id).participant();
        request.flash(Message.of("enrolment.saved", id));
        roster.warnings(participant).forEach(request::warn);
        request.redirect(Urls.with(PATH, "firm", participant.firm()));
    }

    private Roster.Entry entry(Request request) {
        return roster.get(request.actor(), request.query("participant").raw());
    }
}
