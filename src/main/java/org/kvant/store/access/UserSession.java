package org.kvant.store.access;

import java.time.Instant;

/** A session {@code awaitsCode} when the password was right but the second factor is still to come. */
public record UserSession(
        String hash, User user, boolean awaitsCode, String address, Instant startedAt, Instant seenAt) {}
