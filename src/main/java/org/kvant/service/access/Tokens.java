package org.kvant.service.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.access.Token;
import org.kvant.store.access.TokenStore;
import org.kvant.text.Message;

/** API tokens. Only a hash is kept, so a token is seen once, when it is made. */
public record Tokens(Database database, Clock clock, TokenStore store, Firms firms, AuditLog audit) {
    private static final String PREFIX = "kvant_";
    private static final Duration TOUCH_EVERY = Duration.ofHours(1);
    private static final int LONGEST_NAME = 100;
    private static final int MOST_DAYS = 3650;

    /**
     * What a new token opens, and for how long.
     *
     * @param firm null for an admin's token
     * @param days null when it is valid until revoked
     */
    public record Terms(
            @Nullable String firm,
            boolean metricsOnly,
            @Nullable Integer days) {
        public static Terms api(@Nullable String firm, @Nullable Integer days) {
            return new Terms(firm, false, days);
        }

        public static Terms metrics(@Nullable Integer days) {
            return new Terms(null, true, days);
        }
    }

    /** Gives the secret. */
    public String create(Actor actor, Terms terms, String typedName) {
        String firm = terms.firm();
        Integer days = terms.days();
        if (firm == null) {
            actor.requireAdmin();
        } else {
            actor.requireFirm(firm);
            if (!firms.exists(firm)) {
                throw new FieldRefusal("firm", Message.of("firms.unknown", firm));
            }
        }
        String name = Texts.line("name", typedName, LONGEST_NAME);
        if (days != null && (days < 1 || days > MOST_DAYS)) {
            throw new FieldRefusal("days", Message.of("tokens.days-range", MOST_DAYS));
        }
        Instant now = clock.instant();
        Instant expiresAt = days == null ? null : now.plus(Duration.ofDays(days));
        String secret = PREFIX + Secrets.fresh();
        Long maker = actor.kind() == Actor.Kind.USER ? actor.id() : null;
        database.write(() -> {
            store.add(Secrets.hash(secret), name, firm, maker, now, expiresAt, terms.metricsOnly());
            audit.record(actor, firm, Message.of("tokens.created", name));
        });
        return secret;
    }

    public List<Token> list(Actor actor) {
        return store.all().stream()
                .filter(token -> actor.isAdmin() || actor.ownFirm().equals(token.firm()))
                .toList();
    }

    public Token revoke(Actor actor, long id) {
        return database.write(() -> {
            Token token =
                    list(actor).stream().filter(any -> any.id() == id).findAny().orElseThrow(NotFound::new);
            store.delete(id);
            audit.record(actor, token.firm(), Message.of("tokens.revoked", token.name()));
            return token;
        });
    }

    /** An expired token is found too, so that its holder can be told why it fails. */
    public Optional<Token> find(String secret) {
        return store.findByHash(Secrets.hash(secret));
    }

    public boolean hasExpired(Token token) {
        return token.expiresAt() != null && !clock.instant().isBefore(token.expiresAt());
    }

    public void noteUse(Token token) {
        Instant now = clock.instant();
        if (token.usedAt() == null || token.usedAt().plus(TOUCH_EVERY).isBefore(now)) {
            store.touch(token.id(), now);
        }
    }
}
