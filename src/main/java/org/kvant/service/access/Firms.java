package org.kvant.service.access;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.Firm;
import org.kvant.store.access.FirmStore;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Firms and their trading accounts. An account is kept in upper case and belongs to one firm. */
public record Firms(Database database, FirmStore store, ParticipantStore participants, AuditLog audit) {
    private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._-]{0,63}");
    private static final Pattern ACCOUNT = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._/+#:-]{0,39}");
    private static final int LONGEST_NAME = 200;

    /** All firms for an admin; for a firm, itself. */
    public List<Firm> list(Actor actor) {
        return store.all().stream().filter(firm -> actor.sees(firm.id())).toList();
    }

    public Firm get(Actor actor, String id) {
        actor.requireFirm(id);
        return store.find(id).orElseThrow(NotFound::new);
    }

    public boolean exists(String id) {
        return store.find(id).isPresent();
    }

    public List<String> accounts(Actor actor, String id) {
        actor.requireFirm(id);
        return store.accounts(id);
    }

    public Map<String, String> firmsByAccount(Actor actor) {
        actor.requireAdmin();
        return store.firmsByAccount();
    }

    public Firm create(Actor actor, String id, String name) {
        actor.requireAdmin();
        if (!ID.matcher(id).matches()) {
            throw new FieldRefusal("id", Message.of("firms.bad-id", id));
        }
        Firm firm = new Firm(id, Texts.line("name", name, LONGEST_NAME));
        database.write(() -> {
            if (exists(id)) {
                throw new FieldRefusal("id", Message.of("firms.id-taken", id));
            }
            store.save(firm);
            audit.record(actor, id, Message.of("firms.created", firm.name()));
        });
        return firm;
    }

    /** For imports: a missing firm is made, named after its id, and given the accounts that it lacks. */
    public Firm ensure(Actor actor, String id, Collection<String> accounts) {
        actor.requireAdmin();
        return database.write(() -> {
            Firm firm = store.find(id).orElseGet(() -> create(actor, id, id));
            addAccounts(actor, id, accounts);
            return firm;
        });
    }

    public void rename(Actor actor, String id, String name) {
        actor.requireAdmin();
        Firm renamed = new Firm(id, Texts.line("name", name, LONGEST_NAME));
        database.write(() -> {
            Firm old = get(actor, id);
            if (!old.equals(renamed)) {
                store.save(renamed);
                audit.record(actor, id, Message.of("firms.renamed", old.name(), renamed.name()));
            }
        });
    }

    /** Skips accounts that the firm has; adds none if any is another firm's. */
    public void addAccounts(Actor actor, String id, Collection<String> accounts) {
        actor.requireAdmin();
        database.write(() -> {
            Firm firm = get(actor, id);
            accounts.forEach(account -> addAccount(actor, firm, account.toUpperCase(Locale.ROOT)));
        });
    }

    public void removeAccount(Actor actor, String id, String account) {
        actor.requireAdmin();
        database.write(() -> {
            if (!store.accounts(id).contains(account)) {
                throw new NotFound();
            }
            refuseIfEnrolled(account);
            store.removeAccount(account);
            audit.record(actor, id, Message.of("firms.account-removed", account));
        });
    }

    // Also after the enrolment has ended, for its months are still calculated from the account's orders.
    private void refuseIfEnrolled(String account) {
        for (Participant participant : participants.all()) {
            if (participant.accounts().contains(account)) {
                throw new Refusal(Message.of("firms.account-enrolled", account, participant.id()));
            }
        }
    }

    private void addAccount(Actor actor, Firm firm, String account) {
        if (!ACCOUNT.matcher(account).matches()) {
            throw new FieldRefusal("accounts", Message.of("firms.bad-account", account));
        }
        Optional<String> owner = store.firmOf(account);
        if (owner.isEmpty()) {
            store.addAccount(firm.id(), account);
            audit.record(actor, firm.id(), Message.of("firms.account-added", account));
        } else if (!owner.get().equals(firm.id())) {
            throw new FieldRefusal("accounts", Message.of("firms.account-taken", account, owner.get()));
        }
    }
}
