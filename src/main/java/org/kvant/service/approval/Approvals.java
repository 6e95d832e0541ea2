package org.kvant.service.approval;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.Token;
import org.kvant.store.access.TokenStore;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.store.approval.Approval;
import org.kvant.store.approval.ApprovalStore;
import org.kvant.store.approval.HeldForm;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * Where the exchange requires it, a change goes through only when a second admin asks for exactly what a first has asked
 * for. So the approved change takes the same path, with the same checks, as one that needs no approval.
 */
public record Approvals(
        Database database, ApprovalStore store, UserStore users, TokenStore tokens, AuditLog audit, Clock clock) {
    public static final String PATH = "/admin/approvals";
    private static final int SETTLED_LISTED = 50;

    public record Listed(boolean required, List<Approval> waiting, List<Approval> settled) {}

    /** Call it in the transaction of the change, after the change's own checks. Throws {@link ApprovalNeeded}. */
    public void require(Actor actor, Proposal proposal) {
        actor.requireAdmin();
        if (actor.kind() == Actor.Kind.SYSTEM || !store.required()) {
            return;
        }
        Approval asked = waitingOn(proposal)
                .filter(waiting -> waiting.fingerprint().equals(proposal.fingerprint()) && mayApprove(actor, waiting))
                .orElseThrow(() -> new ApprovalNeeded(form -> file(actor, proposal, form)));
        settle(actor, asked, Approval.State.APPROVED);
    }

    /** A token can ask, but only a person approves. */
    public static boolean mayApprove(Actor actor, Approval approval) {
        return actor.kind() == Actor.Kind.USER && !actor.name().equals(approval.asker());
    }

    public Listed list(Actor actor) {
        actor.requireAdmin();
        return database.read(() -> new Listed(store.required(), store.waiting(), store.settled(SETTLED_LISTED)));
    }

    /** By the one who asked, this withdraws the request. */
    public Message decline(Actor actor, long id) {
        actor.requireAdmin();
        return database.write(() -> {
            Approval approval = store.waiting().stream()
                    .filter(waiting -> waiting.id() == id)
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Message.of("approval.settled-already")));
            return settle(
                    actor, approval, mayApprove(actor, approval) ? Approval.State.DECLINED : Approval.State.WITHDRAWN);
        });
    }

    /** Switching it off needs a second admin too, or it would hold nobody back. */
    public Message setRequired(Actor actor, boolean required) {
        actor.requireAdmin();
        Message done = Message.of(required ? "approval.switched-on" : "approval.switched-off");
        database.write(() -> {
            if (store.required() == required) {
                return;
            }
            if (required && users.all().stream().filter(User::canAdminister).count() < 2) {
                throw new Refusal(Message.of("approval.needs-two"));
            }
            require(actor, new Proposal("switch off", "", Message.of("approval.switch-off"), PATH));
            store.waiting().forEach(waiting -> settle(actor, waiting, Approval.State.LAPSED));
            store.setRequired(required);
            audit.record(actor, null, done);
        });
        return done;
    }

    private Message file(Actor actor, Proposal proposal, HeldForm form) {
        return database.write(() -> {
            Optional<Approval> earlier = waitingOn(proposal);
            if (earlier.filter(waiting -> waiting.fingerprint().equals(proposal.fingerprint()))
                    .isPresent()) {
                return Message.of("approval.still-waiting", proposal.summary());
            }
            earlier.ifPresent(waiting -> settle(actor, waiting, Approval.State.LAPSED));
            store.add(new Approval(
                    0,
                    proposal.subject(),
                    proposal.fingerprint(),
                    proposal.summary(),
                    proposal.link(),
                    form,
                    personBehind(actor),
                    actor.label(),
                    clock.instant(),
                    Approval.State.WAITING,
                    null,
                    null));
            audit.record(actor, null, Message.of("approval.audit", Approval.State.WAITING.label(), proposal.summary()));
            return Message.of(earlier.isPresent() ? "approval.asked-anew" : "approval.asked", proposal.summary());
        });
    }

    private Message settle(Actor actor, Approval approval, Approval.State state) {
        Message what = Message.of("approval.audit", state.label(), approval.summary());
        store.settle(approval.id(), state, actor.label(), clock.instant());
        audit.record(actor, null, what);
        return what;
    }

    private Optional<Approval> waitingOn(Proposal proposal) {
        return store.waiting().stream()
                .filter(waiting -> waiting.subject().equals(proposal.subject()))
                .findFirst();
    }

    private String personBehind(Actor actor) {
        if (actor.kind() == Actor.Kind.USER) {
            return actor.name();
        }
        return tokens.all().stream()
                .filter(token -> token.id() == actor.id())
                .findFirst()
                .map(Token::madeBy)
                .orElse("");
    }
}
