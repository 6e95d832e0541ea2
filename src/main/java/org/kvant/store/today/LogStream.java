package org.kvant.store.today;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * A report that is sent while it is being written.
 *
 * @param upload the one that it became or, while it is open, the one that it goes on from
 * @param error the row that stopped it
 */
public record LogStream(
        long id,
        String firm,
        String name,
        Instant openedAt,
        State state,
        @Nullable Long upload,
        @Nullable Message error) {
    public enum State {
        OPEN,
        FINISHED,
        /** Left open past its day. More bytes open it again. */
        LAPSED,
        STOPPED
    }
}
