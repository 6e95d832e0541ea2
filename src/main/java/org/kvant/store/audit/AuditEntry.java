package org.kvant.store.audit;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** One deed, with the firm that it concerns, if any. */
public record AuditEntry(
        Instant at, Message actor, @Nullable String firm, Message what) {}
