package org.kvant.service;

import java.math.BigDecimal;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * What a change would do, to be read before it is made.
 *
 * @param lines the detail, such as a line for each firm
 * @param questions why it looks like a mistake
 * @param terms what must not change between the reading and the change
 */
public record Confirmation(Message title, List<Fact> facts, List<Fact> lines, List<Message> questions, String terms) {
    public record Fact(Message label, Argument value) {
        public static Fact of(String key, Object value) {
            return new Fact(Message.of(key), Argument.of(value));
        }

        public static Fact money(String key, BigDecimal roubles) {
            return of(key, new Argument.Roubles(roubles));
        }
    }

    /** Stops a change until it is confirmed. The page that shows it sends the same form again, with the token. */
    public static final class Needed extends RuntimeException {
        private final transient Confirmation confirmation;

        private Needed(Confirmation confirmation) {
            this.confirmation = confirmation;
        }

        public Confirmation confirmation() {
            return confirmation;
        }
    }

    public String token() {
        return DigestUtils.sha256Hex(
                terms + questions.stream().map(Message::key).toList());
    }

    public void require(Consent consent) {
        if (!consent.token().equals(token()) || !(questions.isEmpty() || consent.despiteQuestions())) {
            throw new Needed(this);
        }
    }
}
