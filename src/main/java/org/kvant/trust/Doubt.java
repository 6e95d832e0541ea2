package org.kvant.trust;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.kvant.reward.Exact;
import org.kvant.text.Message;

/**
 * Something in a participant's reports of a month that cannot be, is unlikely, or differs from the exchange's word. A
 * stored form.
 *
 * @param key the same while the findings are, so that a decision does not cover what is sent after it
 * @param subject an instrument, or the date of a log that stops
 * @param findings the first few of {@code count}
 * @param own what the firm is paid for it; for a difference that pays nothing now, what its version would add
 * @param rivals by firm, what each of the others gains by it, which is mostly below zero
 */
public record Doubt(
        String key,
        String firm,
        String participant,
        DoubtKind kind,
        String subject,
        List<Message> findings,
        int count,
        List<DoubtedRows> rows,
        BigDecimal own,
        Map<String, BigDecimal> rivals) {

    /** The larger of what it brings the firm and what it costs the others. */
    public BigDecimal worth() {
        return own.abs()
                .max(Exact.sum(rivals.values(), gain -> gain.min(BigDecimal.ZERO))
                        .negate());
    }

    public Message title() {
        return kind == DoubtKind.LOG_STOPS
                ? Message.of("trust.doubt-of", kind.label(), participant, LocalDate.parse(subject))
                : Message.of("trust.doubt-of", kind.label(), participant, subject);
    }

    /** As its firm may see it. */
    public Doubt withoutRivals() {
        List<Message> own = kind.tellsOfRivals() ? List.of() : findings;
        return new Doubt(
                key, firm, participant, kind, subject, own, own.isEmpty() ? 0 : count, List.of(), this.own, Map.of());
    }
}
