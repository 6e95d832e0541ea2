package org.kvant.store.enrolment;

import java.time.Instant;
import java.util.Locale;
import org.kvant.text.Message;

/**
 * A firm's application to join a program.
 *
 * @param answer the reason of a refusal, or the id of the participant that was enrolled
 */
public record JoinRequest(long id, Enrolment wish, String note, Instant sentAt, State state, String answer) {
    public enum State {
        WAITING,
        ACCEPTED,
        REFUSED,
        WITHDRAWN;

        public Message label() {
            return Message.of("enrolment.state." + name().toLowerCase(Locale.ROOT));
        }
    }

    public String firm() {
        return wish.participant().firm();
    }

    public boolean waits() {
        return state == State.WAITING;
    }
}
