package org.kvant.web.enrolment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Participant;
import org.kvant.service.enrolment.JoinAnswers;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.text.Message;
import org.kvant.web.Access;
import org.kvant.web.Export;
import org.kvant.web.Feature;
import org.kvant.web.Pager;
import org.kvant.web.Request;
import org.kvant.web.Routes;

/** The admin's answers to applications. */
public record AnswerPages(Roster roster, JoinRequests requests, JoinAnswers answers) implements Feature {
    public static final String PATH = EnrolmentPages.PATH + "/applications";
    private static final int PAGE_SIZE = 50;

    public record ListView(List<JoinRequests.Entry> entries, Pager pager, long waiting) {}

    /** With no offer if the program has been withdrawn since: then it can only be refused. */
    public record OneView(JoinRequests.Entry entry, Roster.@Nullable Offer offer, List<Message> warnings) {}

    @Override
    public void declare(Routes routes) {
        routes.get(PATH, Access.ADMIN, this::list);
        routes.get(PATH + "/{id}", Access.ADMIN, this::show);
        routes.form(PATH + "/{id}/accept", Access.ADMIN, this::accept, this::show);
        routes.form(PATH + "/{id}/refuse", Access.ADMIN, this::refuse, this::show);
    }

    private void list(Request request) {
        List<JoinRequests.Entry> entries = requests.list(request.actor());
        if (Export.wanted(request)) {
            Export.send(request, "applications", EnrolmentTables.applications(entries));
        } else {
            Pager pager = Pager.of(request, PAGE_SIZE, entries.size());
            request.render(
                    "enrolment/applications",
                    new ListView(pager.slice(entries), pager, requests.countWaiting(request.actor())));
        }
    }

    private void show(Request request) {
        JoinRequests.Entry entry = requests.get(request.actor(), request.id());
        Participant wish = entry.request().wish().participant();
        boolean offered =
                roster.programs().stream().anyMatch(program -> program.id().equals(wish.program()));
        Roster.Offer offer = offered ? roster.offer(request.actor(), wish.firm(), wish.program()) : null;
        request.render("enrolment/application", new OneView(entry, offer, roster.warnings(wish)));
    }

    private void accept(Request request) {
        long id = request.id();
        Participant wish = requests.get(request.actor(), id).request().wish().participant();
        Enrolment terms = EnrolmentForm.read(request, request.form("id").text(), wish.firm(), wish.program());
        EnrolmentPages.saved(request, roster, answers.accept(request.actor(), id, terms));
    }

    private void refuse(Request request) {
        answers.refuse(request.actor(), request.id(), request.form("reason").text());
        request.done(Message.of("enrolment.refused"), PATH);
    }
}
