package org.kvant.service.enrolment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.access.Firm;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.JoinRequest;
import org.kvant.store.enrolment.JoinRequestStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A firm applies to join a program, and an admin answers. Nothing said to the firm mentions another. */
public final class JoinRequests {
    private static final int MOST_WAITING = 20;
    private static final int LONGEST_TEXT = 1_000;
    /** A shorter name could be any word's twin. */
    private static final int SHORTEST_NAME = 3;

    private final Core core;
    private final Exchanges exchanges;
    private final Roster roster;
    private final JoinRequestStore store;

    public record Entry(JoinRequest request, String firmName, Bilingual programName) {}

    public JoinRequests(Core core, Exchanges exchanges) {
        this.core = core;
        this.exchanges = exchanges;
        roster = new Roster(core, exchanges);
        store = new JoinRequestStore(core.database());
    }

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
        core.database().write(() -> {
            AdmissionRules rules = new AdmissionRules(core, exchanges);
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
            long id = store.add(wish, line, core.clock().instant());
            core.audit()
                    .record(actor, firm, Message.of("enrolment.applied", Long.toString(id), EnrolmentText.of(wish)));
        });
    }

    public void withdraw(Actor actor, long id) {
        actor.ownFirm();
        core.database().write(() -> settle(actor, waiting(actor, id), JoinRequest.State.WITHDRAWN, ""));
    }

    /** Enrols the firm on these terms, which the admin may have amended, and returns the participant's id. */
    public String accept(Actor actor, long id, Enrolment terms) {
        actor.requireAdmin();
        return core.changes().apply(() -> {
            JoinRequest request = waiting(actor, id);
            if (!request.firm().equals(terms.participant().firm())) {
                throw new NotFound();
            }
            String participant = new Enroller(core, exchanges).create(actor, terms);
            settle(actor, request, JoinRequest.State.ACCEPTED, participant);
            return participant;
        });
    }

    public void refuse(Actor actor, long id, String reason) {
        actor.requireAdmin();
        String line = Texts.line("reason", reason, LONGEST_TEXT);
        core.database().write(() -> {
            JoinRequest request = waiting(actor, id);
            rivalNamedIn(line, request.firm()).ifPresent(name -> {
                throw new FieldRefusal("reason", Message.of("enrolment.names-rival", name));
            });
            settle(actor, request, JoinRequest.State.REFUSED, line);
        });
    }

    /** A failed check names the rivals in the way, and is all too easily pasted in as the reason. */
    private Optional<String> rivalNamedIn(String text, String applicant) {
        Map<String, String> owners = new HashMap<>(core.firms().firmsByAccount(Actor.SYSTEM));
        exchanges.current().participants().forEach(participant -> owners.put(participant.id(), participant.firm()));
        for (Firm firm : core.firms().list(Actor.SYSTEM)) {
            owners.put(firm.id(), firm.id());
            owners.put(firm.name(), firm.id());
        }
        return owners.entrySet().stream()
                .filter(owner -> !owner.getValue().equals(applicant))
                .map(Map.Entry::getKey)
                .filter(name -> name.length() >= SHORTEST_NAME)
                .filter(name -> Pattern.compile("(?iU)(?<!\\w)" + Pattern.quote(name) + "(?!\\w)")
                        .matcher(text)
                        .find())
                .max(Comparator.comparingInt(String::length));
    }

    private void settle(Actor actor, JoinRequest request, JoinRequest.State state, String answer) {
        store.settle(request.id(), state, answer);
        Message deed = Message.of("enrolment.settled", Long.toString(request.id()), state.label());
        core.audit()
                .record(actor, request.firm(), answer.isEmpty() ? deed : Message.of("enrolment.with", deed, answer));
    }

    private JoinRequest waiting(Actor actor, long id) {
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
                core.firms().get(actor, request.firm()).name(),
                roster.name(
                        exchanges.current().programs(),
                        request.wish().participant().program()));
    }
}
