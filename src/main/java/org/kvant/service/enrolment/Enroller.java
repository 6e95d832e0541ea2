package org.kvant.service.enrolment;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.EnrolmentStore;
import org.kvant.store.enrolment.Grounds;
import org.kvant.text.Message;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** An admin's changes to enrolments. Each has the affected dates measured again. */
public record Enroller(
        Exchanges exchanges, ExchangeChanges changes, EnrolmentStore store, Firms firms, AuditLog audit) {

    /** Returns the participant's id. An empty one is made up from the firm and the program. */
    public String create(Actor actor, Enrolment asked) {
        actor.requireAdmin();
        return changes.apply(() -> add(actor, asked, true));
    }

    /** For all its dates. The firm and the program stay. */
    public void change(Actor actor, Enrolment changed) {
        actor.requireAdmin();
        changes.apply(() -> replace(actor, changed, "enrolment.changed"));
    }

    /** Ends the participant on the day before {@code from}; a new one, whose id is returned, goes on as changed. */
    public String succeed(Actor actor, Enrolment changed, LocalDate from) {
        actor.requireAdmin();
        return changes.apply(() -> {
            Enrolment old = find(changed.participant().id());
            LocalDate first = old.participant().from();
            if (!from.isAfter(first) || !old.participant().enrolledOn(from.minusDays(1))) {
                throw new FieldRefusal("since", Message.of("enrolment.since-outside"));
            }
            replace(actor, old.during(first, from.minusDays(1)), "enrolment.ended");
            return add(
                    actor,
                    changed.named("").during(from, changed.participant().to()),
                    !changed.grounds().equals(old.grounds()));
        });
    }

    public void end(Actor actor, String id, LocalDate last) {
        actor.requireAdmin();
        changes.apply(() -> {
            Enrolment old = find(id);
            replace(actor, old.during(old.participant().from(), last), "enrolment.ended");
        });
    }

    /** For one that was made by mistake. */
    public void delete(Actor actor, String id) {
        actor.requireAdmin();
        changes.apply(() -> {
            Participant old = find(id).participant();
            new AdmissionRules(firms, exchanges).requireClosedMonthsKept(old, null);
            if (!store.delete(id)) {
                throw new Refusal(Message.of("enrolment.has-records", id));
            }
            audit.record(actor, old.firm(), Message.of("enrolment.deleted", id));
        });
    }

    /** The rows of a file, with the firms and accounts that they name. A file declares no turnover, so none is tested. */
    public void load(Actor actor, List<Placed<Participant>> listed) {
        actor.requireAdmin();
        changes.apply(() -> {
            AdmissionRules rules = new AdmissionRules(firms, exchanges);
            Map<String, Enrolment> before = store.all().stream()
                    .collect(Collectors.toMap(old -> old.participant().id(), old -> old));
            Map<String, Enrolment> checked = new HashMap<>(before);
            listed.forEach(row -> checked.remove(row.value().id()));
            for (Placed<Participant> row : listed) {
                try {
                    checked.put(
                            row.value().id(),
                            load(
                                    actor,
                                    rules,
                                    row.value(),
                                    before.get(row.value().id()),
                                    List.copyOf(checked.values())));
                } catch (Refusal refusal) {
                    throw new Refusal(row.place(), refusal.reason());
                }
            }
        });
    }

    private Enrolment load(
            Actor actor, AdmissionRules rules, Participant row, @Nullable Enrolment old, List<Enrolment> others) {
        Enrolment enrolment = new Enrolment(row, old == null ? Grounds.NONE : old.grounds());
        if (old == null) {
            AdmissionRules.requireFreeId(row.id(), others);
        }
        firms.ensure(actor, row.firm(), row.accounts());
        check(rules, old, enrolment, others);
        if (!enrolment.equals(old)) {
            save(actor, enrolment, old == null ? "enrolment.created" : "enrolment.changed");
        }
        return enrolment;
    }

    private String add(Actor actor, Enrolment asked, boolean newGrounds) {
        List<Enrolment> others = store.all();
        Participant participant = asked.participant();
        firms.get(actor, participant.firm());
        String id = participant.id().isEmpty() ? AdmissionRules.freeId(participant, others) : participant.id();
        AdmissionRules.requireFreeId(id, others);
        AdmissionRules rules = new AdmissionRules(firms, exchanges);
        if (newGrounds) {
            rules.requireGrounds(asked);
        }
        check(rules, null, asked.named(id), others);
        save(actor, asked.named(id), "enrolment.created");
        return id;
    }

    private void replace(Actor actor, Enrolment changed, String auditKey) {
        Enrolment old = find(changed.participant().id());
        AdmissionRules rules = new AdmissionRules(firms, exchanges);
        // The turnover is tested on admission. A later, stricter version of the program does not undo that.
        if (!changed.grounds().equals(old.grounds())) {
            rules.requireGrounds(changed);
        }
        check(
                rules,
                old,
                changed,
                store.all().stream().filter(other -> !other.equals(old)).toList());
        save(actor, changed, auditKey);
    }

    private static void check(
            AdmissionRules rules, @Nullable Enrolment old, Enrolment changed, List<Enrolment> others) {
        Participant before = old == null ? null : old.participant();
        Participant after = changed.participant();
        if (before != null
                && !(before.firm().equals(after.firm()) && before.program().equals(after.program()))) {
            throw new Refusal(Message.of("enrolment.id-taken", after.id()));
        }
        rules.requireFit(after, others);
        rules.requireClosedMonthsKept(before, after);
        rules.requirePlace(changed, others);
    }

    private void save(Actor actor, Enrolment enrolment, String auditKey) {
        store.save(enrolment);
        Participant participant = enrolment.participant();
        audit.record(actor, participant.firm(), Message.of(auditKey, participant.id(), EnrolmentText.of(enrolment)));
    }

    private Enrolment find(String id) {
        return store.find(id).orElseThrow(NotFound::new);
    }
}
