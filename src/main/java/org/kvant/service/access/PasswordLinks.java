package org.kvant.service.access;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.LinkStore;
import org.kvant.store.access.LinkStore.Link;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** One-time links by which people choose their own password. A user has at most one, the latest. */
public record PasswordLinks(
        Database database,
        Clock clock,
        LinkStore store,
        UserStore userStore,
        Users users,
        UserSessions sessions,
        AuditLog audit) {
    public static final Duration LIFE = Duration.ofDays(2);
    public static final String PATH = "/welcome";

    /** The path of a link that creates an admin, as long as no admin can sign in. */
    public Optional<String> forFirstAdmin() {
        return hasAdmin() ? Optional.empty() : Optional.of(issue(null));
    }

    /** Refuses a link that is used, expired or replaced. */
    public Link open(String key) {
        return store.find(Secrets.hash(key), clock.instant())
                .filter(link -> link.user() != null || !hasAdmin())
                .orElseThrow(() -> new Refusal(Message.of("users.dead-link")));
    }

    public void createFirstAdmin(String key, String login, String name, String password) {
        if (open(key).user() != null) {
            throw new Refusal(Message.of("users.dead-link"));
        }
        Passwords.requireStrong(password, Users.normalise(login));
        String hash = Passwords.hash(password);
        database.write(() -> {
            open(key);
            store.deleteOf(null);
            userStore.setPasswordHash(
                    users.create(Actor.SYSTEM, null, login, name).id(), hash);
        });
    }

    /** Signs nobody in, so a second factor is still asked for. */
    public void choosePassword(String key, String password) {
        User user = open(key).user();
        if (user == null) {
            throw new Refusal(Message.of("users.dead-link"));
        }
        Passwords.requireStrong(password, user.login());
        String hash = Passwords.hash(password);
        database.write(() -> {
            open(key);
            cancel(user);
            userStore.setPasswordHash(user.id(), hash);
            sessions.endAll(user);
            audit.record(Actor.of(user), user.firm(), Message.of("users.password-chosen"));
        });
    }

    /** Gives the link's path. */
    String issue(@Nullable Long user) {
        String key = Secrets.fresh();
        database.write(() -> {
            store.deleteOf(user);
            store.add(Secrets.hash(key), user, clock.instant().plus(LIFE));
        });
        return PATH + "?key=" + key;
    }

    /** Voids the password, so that only the link, whose path it gives, lets the user in again. */
    String replacePassword(User user) {
        userStore.setPasswordHash(user.id(), null);
        return issue(user.id());
    }

    void cancel(User user) {
        store.deleteOf(user.id());
    }

    private boolean hasAdmin() {
        return userStore.all().stream().anyMatch(User::canAdminister);
    }
}
