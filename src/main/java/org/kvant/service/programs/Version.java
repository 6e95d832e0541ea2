package org.kvant.service.programs;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * A published version, as it stands today.
 *
 * @param publishedBy for admins only
 */
public record Version(
        String program,
        int number,
        @Nullable LocalDate effectiveFrom,
        String note,
        Instant publishedAt,
        @Nullable Message publishedBy,
        Validity validity) {

    public enum Validity {
        COMING,
        IN_FORCE,
        PAST,
        /** By a later version of the same date, so that it holds on no date. */
        REPLACED,
        WITHDRAWN;

        public Message label() {
            return Message.of(
                    "programs.standing-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
    }

    public boolean canBeWithdrawn(LocalDate today) {
        return validity != Validity.WITHDRAWN && effectiveFrom != null && effectiveFrom.isAfter(today);
    }
}
