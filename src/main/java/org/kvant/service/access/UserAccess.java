package org.kvant.service.access;

import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.store.Database;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** How an admin lets users in and shuts them out.  An admin never sees or chooses anyone's password. */
public record UserAccess(
        Database database,
        Users users,
        SecondFactorStore factors,
        PasswordLinks links,
        UserSessions sessions,
        Tokens tokens) {
    /** The user chooses a password at {@code path}. */
    public record Invitation(User user, String path) {}

    /** With no firm, invites another admin. */
    public Invitation invite(
            Actor actor, @Nullable String firm, String login, String name, boolean totpRequired, boolean readOnly) {
        return database.write(() -> {
            User user = users.create(actor, firm, login, name);
            if (totpRequired) {
                users.requireTotp(actor, user.id(), true);
            }
            if (readOnly) {
                setReadOnly(actor, user.id(), true);
            }
            return new Invitation(user, links.issue(user.id()));
        });
    }

    /** The old password stops working at once. */
    public Invitation resetPassword(Actor actor, long id) {
        return database.write(() -> {
            users.change(actor, id, user -> {
                refuseOnOneself(actor, user);
                if (user.disabled()) {
                    throw new Refusal(Message.of("users.is-disabled", user.login()));
                }
                sessions.endAll(user);
                return Message.of("users.password-reset", user.login());
            });
            String path = links.replacePassword(users.get(actor, id));
            return new Invitation(users.get(actor, id), path);
        });
    }

    /** Also revokes the API tokens that the user made, for they have seen them. */
    public Message disable(Actor actor, long id) {
        return users.change(actor, id, user -> {
            refuseOnOneself(actor, user);
            sessions.endAll(user);
            links.cancel(user);
            revokeTokens(actor, user);
            return users.disable(user);
        });
    }

    /** A token has full rights, so those that the user made are revoked with theirs. */
    public Message setReadOnly(Actor actor, long id, boolean readOnly) {
        return users.change(actor, id, user -> {
            refuseOnOneself(actor, user);
            if (readOnly) {
                revokeTokens(actor, user);
            }
            return users.setReadOnly(user, readOnly);
        });
    }

    /** For someone who has lost both the phone and the recovery codes. */
    public Message removeTotp(Actor actor, long id) {
        return users.change(actor, id, user -> {
            refuseOnOneself(actor, user);
            factors.remove(id);
            sessions.endAll(user);
            return Message.of("users.totp-removed", user.login());
        });
    }

    public Message endSessions(Actor actor, long id) {
        return users.change(actor, id, user -> {
            sessions.endAll(user);
            return Message.of("users.sessions-ended", user.login());
        });
    }

    private void revokeTokens(Actor actor, User user) {
        tokens.list(actor).stream()
                .filter(token -> user.login().equals(token.madeBy()))
                .forEach(token -> tokens.revoke(actor, token.id()));
    }

    // That would lock the last admin out, or get round the password that one's own account page asks for.
    private static void refuseOnOneself(Actor actor, User user) {
        if (actor.kind() == Actor.Kind.USER && actor.id() == user.id()) {
            throw new Refusal(Message.of("users.not-oneself"));
        }
    }
}
