package org.kvant.service.access;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.Texts;
import org.kvant.store.access.SecondFactorStore;
import org.kvant.store.access.User;
import org.kvant.store.access.UserStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What an admin does to users. An admin never sees or chooses anyone's password. Changes give their audit entry. */
public final class UserAdmin {
    private final Core core;
    private final UserStore users;
    private final SecondFactorStore factors;
    private final PasswordLinks links;

    /** The user chooses a password at {@code path}. */
    public record Invitation(User user, String path) {}

    public UserAdmin(Core core) {
        this.core = core;
        users = new UserStore(core.database());
        factors = new SecondFactorStore(core.database());
        links = new PasswordLinks(core);
    }

    /** With no firm, invites another admin. */
    public Invitation invite(Actor actor, @Nullable String firm, String login, String name, boolean totpRequired) {
        return core.database().write(() -> {
            User user = core.users().create(actor, firm, login, name);
            if (totpRequired) {
                requireTotp(actor, user.id(), true);
            }
            return new Invitation(user, links.issue(user.id()));
        });
    }

    /** The old password stops working at once. */
    public Invitation resetPassword(Actor actor, long id) {
        return core.database().write(() -> {
            change(actor, id, user -> {
                refuseOnOneself(actor, user);
                if (user.disabled()) {
                    throw new Refusal(Message.of("users.is-disabled", user.login()));
                }
                users.setPasswordHash(id, null);
                core.sessions().endAll(user);
                return Message.of("users.password-reset", user.login());
            });
            return new Invitation(core.users().get(actor, id), links.issue(id));
        });
    }

    /** Also revokes the API tokens that the user made, for they have seen them. */
    public Message disable(Actor actor, long id) {
        return change(actor, id, user -> {
            refuseOnOneself(actor, user);
            users.setDisabled(id, true);
            core.sessions().endAll(user);
            links.cancel(user);
            core.tokens().list(actor).stream()
                    .filter(token -> user.login().equals(token.madeBy()))
                    .forEach(token -> core.tokens().revoke(actor, token.id()));
            return Message.of("users.disabled", user.login());
        });
    }

    public Message enable(Actor actor, long id) {
        return change(actor, id, user -> {
            users.setDisabled(id, false);
            return Message.of("users.enabled", user.login());
        });
    }

    public Message rename(Actor actor, long id, String typedName) {
        return change(actor, id, user -> {
            String name = Texts.line("name", typedName, Users.LONGEST_NAME);
            users.rename(id, name);
            return Message.of("users.renamed", user.login(), name);
        });
    }

    public Message requireTotp(Actor actor, long id, boolean required) {
        return change(actor, id, user -> {
            users.setTotpRequired(id, required);
            return required
                    ? Message.of("users.totp-required", user.login())
                    : Message.of("users.totp-waived", user.login());
        });
    }

    public void requireTotpOfAll(Actor actor) {
        core.database()
                .write(() -> core.users().list(actor).stream()
                        .filter(user -> !user.totpRequired())
                        .forEach(user -> requireTotp(actor, user.id(), true)));
    }

    /** For someone who has lost both the phone and the recovery codes. */
    public Message removeTotp(Actor actor, long id) {
        return change(actor, id, user -> {
            refuseOnOneself(actor, user);
            factors.remove(id);
            core.sessions().endAll(user);
            return Message.of("users.totp-removed", user.login());
        });
    }

    public Message endSessions(Actor actor, long id) {
        return change(actor, id, user -> {
            core.sessions().endAll(user);
            return Message.of("users.sessions-ended", user.login());
        });
    }

    private Message change(Actor actor, long id, Function<User, Message> change) {
        return core.database().write(() -> {
            User user = core.users().get(actor, id);
            Message what = change.apply(user);
            core.audit().record(actor, user.firm(), what);
            return what;
        });
    }

    // That would lock the last admin out, or get round the password that one's own account page asks for.
    private static void refuseOnOneself(Actor actor, User user) {
        if (actor.kind() == Actor.Kind.USER && actor.id() == user.id()) {
            throw new Refusal(Message.of("users.not-oneself"));
        }
    }
}
