package org.kvant.store.audit;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries that hold all the words, in either language and any letter case. Dates are Moscow's, both included. */
public record AuditQuery(
        List<String> words,
        @Nullable String firm,
        @Nullable LocalDate from,
        @Nullable LocalDate to) {
    public static final AuditQuery ALL = new AuditQuery(List.of(), null, null, null);
}
