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

    /** Gives the secret. With no firm, the token is an admin's. */
    public String create(Actor actor, @Nullable String firm, String typedName) {
        if (firm == null) {
            actor.requireAdmin();
        } else {
            actor.requireFirm(firm);
            if (!firms.exists(firm)) {
                throw new FieldRefusal("firm", Message.of("firms.unknown", firm));
            }
        }
        String name = Texts.line("name", typedName, LONGEST_NAME);
        String secret = PREFIX + Secrets.fresh();
        Long maker = actor.kind() == Actor.Kind.USER ? actor.id() : null;
        database.write(() -> {
            store.add(Secrets.hash(secret), name, firm, maker, clock.instant());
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

    public Optional<Actor> authenticate(String secret) {
        Optional<Token> found = store.findByHash(Secrets.hash(secret));
        found.ifPresent(this::noteUse);
        return found.map(Actor::of);
    }

    private void noteUse(Token token) {
        Instant now = clock.instant();
        if (token.usedAt() == null || token.usedAt().plus(TOUCH_EVERY).isBefore(now)) {
            store.touch(token.id(), now);
        }
    }
}
