package org.kvant.store.access;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * An API token, without its secret.
 *
 * @param firm null for an admin's token
 * @param madeBy a login; null when made on the command line
 * @param expiresAt null when it is valid until revoked
 */
public record Token(
        long id,
        String name,
        @Nullable String firm,
        @Nullable String madeBy,
        Instant createdAt,
        @Nullable Instant usedAt,
        @Nullable Instant expiresAt,
        boolean metricsOnly) {}
