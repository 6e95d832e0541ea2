package org.kvant.service;

import org.jspecify.annotations.Nullable;
import org.kvant.store.access.Token;
import org.kvant.store.access.User;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * Who asks: an exchange admin, or someone of one firm.
 *
 * @param name a user's login or a token's name
 * @param firm null for an admin
 */
public record Actor(
        Kind kind, long id, String name, @Nullable String firm) {
    /** The command line and background work, with an admin's rights. */
    public static final Actor SYSTEM = new Actor(Kind.SYSTEM, 0, "system", null);

    public enum Kind {
        USER,
        TOKEN,
        SYSTEM
    }

    public static Actor of(User user) {
        return new Actor(Kind.USER, user.id(), user.login(), user.firm());
    }

    public static Actor of(Token token) {
        return new Actor(Kind.TOKEN, token.id(), token.name(), token.firm());
    }

    public boolean isAdmin() {
        return firm == null;
    }

    public boolean sees(String firmId) {
        return firm == null || firm.equals(firmId);
    }

    public void requireAdmin() {
        if (!isAdmin()) {
            throw new Forbidden();
        }
    }

    /** Passes that firm and admins. To anyone else the firm's objects do not exist. */
    public void requireFirm(String firmId) {
        if (!sees(firmId)) {
            throw new NotFound();
        }
    }

    /** For what only a firm can do. */
    public String ownFirm() {
        if (firm == null) {
            throw new Forbidden();
        }
        return firm;
    }

    /** The firm that a request is about: a firm's own, or the one that an admin must name. */
    public String actingFor(@Nullable String named) {
        if (named != null && !named.isEmpty()) {
            requireFirm(named);
            return named;
        }
        if (firm == null) {
            throw new Refusal(Message.of("portal.name-a-firm"));
        }
        return firm;
    }

    /** How records name this actor. */
    public Message label() {
        return switch (kind) {
            case USER -> Message.of("portal.actor-user", name);
            case TOKEN -> Message.of("portal.actor-token", name, Long.toString(id));
            case SYSTEM -> Message.of("portal.actor-system");
        };
    }
}
