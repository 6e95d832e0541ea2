package org.kvant.store.monthend;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.text.Message;

/**
 * A firm's objection to one obligation, with all that both sides have said.
 *
 * @param subject the obligation, in the form that would excuse it
 * @param entries oldest first; never empty
 */
public record Dispute(long id, String firm, YearMonth month, Excuse subject, List<Entry> entries) {
    public enum Kind {
        /** The firm's word. Every other kind is the exchange's. */
        CLAIM,
        ANSWER,
        EXCUSE,
        ADJUSTMENT;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Entry(Kind kind, String text, @Nullable Long adjustment, Instant madeAt, Message madeBy) {}

    public Entry last() {
        return entries.get(entries.size() - 1);
    }

    /** Whether it waits for the exchange. */
    public boolean open() {
        return last().kind() == Kind.CLAIM;
    }

    public boolean has(Kind kind) {
        return entries.stream().anyMatch(entry -> entry.kind() == kind);
    }

    /** Open, or else the most that the exchange has granted. */
    public Kind state() {
        return open()
                ? Kind.CLAIM
                : Stream.of(Kind.EXCUSE, Kind.ADJUSTMENT)
                        .filter(this::has)
                        .findFirst()
                        .orElse(Kind.ANSWER);
    }

    public String number() {
        return Long.toString(id);
    }

    public static Message describe(Excuse subject) {
        return Message.of("dispute.subject", subject.instrument(), subject.date(), subject.quantum(), subject.expiry());
    }
}
