package org.kvant.store.monthend;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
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
        REJECTION,
        EXCUSE,
        ADJUSTMENT,
        /** Takes back the adjustment that it names, or else the excuse. */
        VOID;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Entry(Kind kind, String text, @Nullable Long adjustment, Instant madeAt, Message madeBy) {}

    public Entry last() {
        return entries.get(entries.size() - 1);
    }

    /** Whether it waits for the exchange, as it does again once its only decision is voided. */
    public boolean open() {
        return lastStanding() == Kind.CLAIM;
    }

    public boolean has(Kind kind) {
        return standing().contains(kind);
    }

    /** Open, or else the most that the exchange has granted. */
    public Kind state() {
        return open()
                ? Kind.CLAIM
                : Stream.of(Kind.EXCUSE, Kind.ADJUSTMENT)
                        .filter(this::has)
                        .findFirst()
                        .orElse(lastStanding());
    }

    /** Whether a later entry takes back the one at this place. */
    public boolean voided(int place) {
        Entry entry = entries.get(place);
        return (entry.kind() == Kind.EXCUSE || entry.kind() == Kind.ADJUSTMENT)
                && entries.stream()
                        .skip(place)
                        .anyMatch(later ->
                                later.kind() == Kind.VOID && Objects.equals(later.adjustment(), entry.adjustment()));
    }

    private List<Kind> standing() {
        return IntStream.range(0, entries.size())
                .filter(place -> !voided(place))
                .mapToObj(place -> entries.get(place).kind())
                .filter(kind -> kind != Kind.VOID)
                .toList();
    }

    private Kind lastStanding() {
        List<Kind> kinds = standing();
        return kinds.get(kinds.size() - 1);
    }

    public String number() {
        return Long.toString(id);
    }

    public static Message describe(Excuse subject) {
        return Message.of("dispute.subject", subject.instrument(), subject.date(), subject.quantum(), subject.expiry());
    }
}
