package org.kvant.store.programs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * A draft at one of its revisions.
 *
 * @param base the version that it began from; none for a new program
 * @param published the version that it became
 */
public record Draft(
        long id,
        String program,
        @Nullable Integer base,
        @Nullable Integer published,
        int revision,
        String yaml,
        Instant savedAt,
        Message savedBy) {}
