package org.kvant.store.job;

import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * Background work that survives a restart.
 *
 * @param firm one firm's own jobs run one at a time; none for the exchange's file of many firms
 * @param heavy such jobs never take the last free worker
 * @param starts includes those that a crash cut short
 */
public record Job(
        long id,
        Kind kind,
        @Nullable String firm,
        @Nullable Long upload,
        boolean heavy,
        State state,
        int starts,
        int failures,
        @Nullable Message error) {
    public enum Kind {
        TAKE_UPLOAD,
        WITHDRAW_UPLOAD,
        REMEASURE,
        /** Added by the migration that comes with a new edition of the readers. It may bear on any open month. */
        REREAD_UPLOADS
    }

    public enum State {
        WAITING,
        RUNNING,
        /** It kept failing, and waits for an admin. */
        STOPPED
    }
}
