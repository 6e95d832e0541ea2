package org.kvant.service.access;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;

/** The people who sign in. Where a firm is null, an exchange admin is meant. */
public record Users(Database database, UserStore store, Firms firms, AuditLog audit) {
    private static final Pattern LOGIN = Pattern.compile("[a-z0-9][a-z0-9._@+-]{1,119}");
    private static final int LONGEST_NAME = 200;

    public List<User> list(Actor actor) {
        actor.requireAdmin();
        return store.all();
    }

    public User get(Actor actor, long id) {
        actor.requireAdmin();
        return store.find(id).orElseThrow(NotFound::new);
    }

    /** For the demo and tests: takes any password. Real users are invited and choose their own. */
    public User createWithPassword(Actor actor, @Nullable String firm, String login, String name, String password) {
        String hash = Passwords.hash(password);
        return database.write(() -> {
            long id = create(actor, firm, login, name).id();
            store.setPasswordHash(id, hash);
            return get(actor, id);
        });
    }

    public Message enable(Actor actor, long id) {
        return change(actor, id, user -> {
            store.setDisabled(id, false);
            return Message.of("users.enabled", user.login());
        });
    }

    public Message rename(Actor actor, long id, String typedName) {
        return change(actor, id, user -> {
            String name = Texts.line("name", typedName, LONGEST_NAME);
            store.rename(id, name);
            return Message.of("users.renamed", user.login(), name);
        });
    }

    public Message requireTotp(Actor actor, long id, boolean required) {
        return change(actor, id, user -> {
            store.setTotpRequired(id, required);
            return Message.of(required ? "users.totp-required" : "users.totp-waived", user.login());
        });
    }

    public void requireTotpOfAll(Actor actor) {
        database.write(() -> list(actor).stream()
                .filter(user -> !user.totpRequired())
                .forEach(user -> requireTotp(actor, user.id(), true)));
    }

    /** One transaction with its audit entry, which the change gives. */
    Message change(Actor actor, long id, Function<User, Message> change) {
        return database.write(() -> {
            User user = get(actor, id);
            Message what = change.apply(user);
            audit.record(actor, user.firm(), what);
            return what;
        });
    }

    Message disable(User user) {
        store.setDisabled(user.id(), true);
        return Message.of("users.disabled", user.login());
    }

    Message setReadOnly(User user, boolean readOnly) {
        store.setReadOnly(user.id(), readOnly);
        return Message.of(readOnly ? "users.made-read-only" : "users.given-full-rights", user.login());
    }

    User create(Actor actor, @Nullable String firm, String typedLogin, String typedName) {
        actor.requireAdmin();
        String login = normalise(typedLogin);
        if (!LOGIN.matcher(login).matches()) {
            throw new FieldRefusal("login", Message.of("users.bad-login"));
        }
        String name = Texts.line("name", typedName, LONGEST_NAME);
        return database.write(() -> {
            if (firm != null && !firms.exists(firm)) {
                throw new NotFound();
            }
            if (store.findByLogin(login).isPresent()) {
                throw new FieldRefusal("login", Message.of("users.login-taken", login));
            }
            long id = store.add(login, name, firm);
            audit.record(actor, firm, Message.of(firm == null ? "users.admin-created" : "users.created", login, name));
            return get(actor, id);
        });
    }

    static String normalise(String login) {
        return login.strip().toLowerCase(Locale.ROOT);
    }
}
