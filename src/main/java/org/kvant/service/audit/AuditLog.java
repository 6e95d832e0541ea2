package org.kvant.service.audit;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.store.audit.AuditEntry;
import org.kvant.store.audit.AuditQuery;
import org.kvant.store.audit.AuditStore;
import org.kvant.text.Message;

public record AuditLog(AuditStore store, Clock clock) {
    /** Joins the caller's transaction, so that an action and its entry stand or fall together. */
    public void record(Actor actor, @Nullable String firm, Message what) {
        store.append(new AuditEntry(clock.instant(), actor.label(), firm, what));
    }

    public long count(Actor actor, AuditQuery query) {
        actor.requireAdmin();
        return store.count(query);
    }

    public List<AuditEntry> search(Actor actor, AuditQuery query, int offset, int limit) {
        actor.requireAdmin();
        return store.search(query, offset, limit);
    }
}
