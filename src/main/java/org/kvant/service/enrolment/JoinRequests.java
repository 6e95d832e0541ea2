package org.kvant.service.enrolment;

import java.time.Clock;
import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.JoinRequest;
import org.kvant.store.enrolment.JoinRequestStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Firms' applications to join a program. Nothing said to the firm mentions another. */
public record JoinRequests(
        Database database,
        JoinRequestStore store,
        Roster roster,
        Exchanges exchanges,
        Firms firms,
        AuditLog audit,
        Clock clock) {
    private static final int MOST_WAITING = 20;
    static final int LONGEST_TEXT = 1_000;

    public record Entry(JoinRequest request, String firmName, Bilingual programName) {}

    public List<Entry> list(Actor actor) {
        return store.of(actor.firm()).stream()
                .map(request -> entry(actor, request))
                .toList();
    }

    public long countWaiting(Actor actor) {
        return store.of(actor.firm()).stream().filter(JoinRequest::waits).count();
    }

    public Entry get(Actor actor, long id) {
        return entry(actor, find(actor, id));
    }

    /** Checked against the firm's own enrolments alone: whether an exempt place is free is for the admin to find. */
    public void apply(Actor actor, Enrolment asked, String note) {
        actor.requireFirm(asked.participant().firm());
        String firm = actor.ownFirm();
        Enrolment wish = asked.named("");
        String line = note.isBlank() ? "" : Texts.line("note", note, LONGEST_TEXT);
        database.write(() -> {
            AdmissionRules rules = new AdmissionRules(firms, exchanges);
            rules.requireFit(
                    wish.participant(),
                    roster.list(actor).stream().map(Roster.Entry::enrolment).toList());
            rules.requireClosedMonthsKept(null, wish.participant());
            rules.requireGrounds(wish);
            List<Enrolment> waiting = store.of(firm).stream()
                    .filter(JoinRequest::waits)
                    .map(JoinRequest::wish)
                    .toList();
            if (waiting.contains(wish)) {
                throw new Refusal(Message.of("enrolment.applied-already"));
            }
            if (waiting.size() >= MOST_WAITING) {
                throw new Refusal(Message.of("enrolment.too-many-waiting", MOST_WAITING));
            }
            long id = store.add(wish, line, clock.instant());
            audit.record(actor, firm, Message.of("enrolment.applied", Long.toString(id), EnrolmentText.of(wish)));
        });
    }

    public void withdraw(Actor actor, long id) {
        actor.ownFirm();
        database.write(() -> settle(actor, waiting(actor, id), JoinRequest.State.WITHDRAWN, ""));
    }

    void settle(Actor actor, JoinRequest request, JoinRequest.State state, String answer) {
        store.settle(request.id(), state, answer);
        Message settled = Message.of("enrolment.settled", Long.toString(request.id()), state.label());
        audit.record(actor, request.firm(), answer.isEmpty() ? settled : Message.of("enrolment.with", settled, answer));
    }

    JoinRequest waiting(Actor actor, long id) {
        JoinRequest request = find(actor, id);
        if (!request.waits()) {
            throw new Refusal(
                    Message.of("enrolment.settled-already", request.state().label()));
        }
        return request;
    }

    private JoinRequest find(Actor actor, long id) {
        return store.find(id).filter(request -> actor.sees(request.firm())).orElseThrow(NotFound::new);
    }

    private Entry entry(Actor actor, JoinRequest request) {
        return new Entry(
                request,
                firms.get(actor, request.firm()).name(),
                roster.name(
                        exchanges.current().programs(),
                        request.wish().participant().program()));
    }
}
