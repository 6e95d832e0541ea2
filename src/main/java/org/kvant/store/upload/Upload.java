package org.kvant.store.upload;

import java.time.Instant;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * One file as it was sent.
 *
 * @param firm none for the exchange's file of many firms, which is split by account
 * @param fromExchange whether an admin sent it; it then overrides the firm's own reports
 * @param complete whether the exchange has declared that an account with no rows in it did nothing on its dates
 * @param replaces the upload that is withdrawn when this one is accepted
 */
public record Upload(
        long id,
        @Nullable String firm,
        boolean fromExchange,
        boolean complete,
        String name,
        String sha256,
        long bytes,
        long storedBytes,
        Status status,
        @Nullable Message error,
        @Nullable Long replaces,
        Instant uploadedAt,
        Message uploadedBy) {
    public enum Status {
        QUEUED,
        PROCESSING,
        /** Results include it. */
        ACCEPTED,
        REJECTED,
        WITHDRAWN;

        public boolean isPending() {
            return this == QUEUED || this == PROCESSING;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean speaksFor(String firmId) {
        return firm == null || firm.equals(firmId);
    }
}
