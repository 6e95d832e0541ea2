package org.kvant.store.approval;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * One admin's request that another approve something.
 *
 * @param subject what it is about; a subject has one waiting request at a time
 * @param fingerprint of all that was asked for, so that nothing else passes under it
 * @param asker the login of the person behind it; empty for a token made on the command line
 */
public record Approval(
        long id,
        String subject,
        String fingerprint,
        Message summary,
        String link,
        HeldForm form,
        String asker,
        Message askedBy,
        Instant askedAt,
        State state,
        @Nullable Message settledBy,
        @Nullable Instant settledAt) {
    public enum State {
        WAITING,
        APPROVED,
        DECLINED,
        WITHDRAWN,
        /** Replaced by a later request, or left over when approval stopped being required. */
        LAPSED;

        public Message label() {
            return Message.named("approval.state.", this);
        }
    }
}
