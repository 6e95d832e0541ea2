package org.kvant.store.programs;

import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** A published version of a program. Nothing of it changes, except that it can be withdrawn. */
public record StoredVersion(
        String program,
        int number,
        @Nullable LocalDate effectiveFrom,
        String yaml,
        String note,
        Instant publishedAt,
        Message publishedBy,
        @Nullable Instant withdrawnAt) {}
