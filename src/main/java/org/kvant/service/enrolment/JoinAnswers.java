package org.kvant.service.enrolment;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.access.Firm;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.JoinRequest;
import org.kvant.text.Message;

/** An admin's answers to applications. Nothing said to a firm mentions another. */
public record JoinAnswers(
        Database database,
        JoinRequests requests,
        Enroller enroller,
        Exchanges exchanges,
        ExchangeChanges changes,
        Firms firms) {
    /** A shorter name could match an ordinary word. */
    private static final int SHORTEST_NAME = 3;

    /** Enrols the firm on these terms, which the admin may have amended, and returns the participant's id. */
    public String accept(Actor actor, long id, Enrolment terms) {
        actor.requireAdmin();
        return changes.apply(() -> {
            JoinRequest request = requests.waiting(actor, id);
            if (!request.firm().equals(terms.participant().firm())) {
                throw new NotFound();
            }
            String participant = enroller.create(actor, terms);
            requests.settle(actor, request, JoinRequest.State.ACCEPTED, participant);
            return participant;
        });
    }

    public void refuse(Actor actor, long id, String reason) {
        actor.requireAdmin();
        String line = Texts.line("reason", reason, JoinRequests.LONGEST_TEXT);
        database.write(() -> {
            JoinRequest request = requests.waiting(actor, id);
            rivalNamedIn(line, request.firm()).ifPresent(name -> {
                throw new FieldRefusal("reason", Message.of("enrolment.names-rival", name));
            });
            requests.settle(actor, request, JoinRequest.State.REFUSED, line);
        });
    }

    /** A failed check names the rivals in the way, and is all too easily pasted in as the reason. */
    private Optional<String> rivalNamedIn(String text, String applicant) {
        Map<String, String> owners = new HashMap<>(firms.firmsByAccount(Actor.SYSTEM));
        exchanges.current().participants().forEach(participant -> owners.put(participant.id(), participant.firm()));
        for (Firm firm : firms.list(Actor.SYSTEM)) {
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
}
