package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * A step of a calculation with the steps beneath it.
 *
 * @param amount in roubles, not yet rounded; absent from a remark
 * @param subject the unit that the step is about, for a link to it
 */
public record Explanation(
        Message text,
        @Nullable BigDecimal amount,
        List<Explanation> parts,
        @Nullable Subject subject) {
    /** The instrument is named only where it is not the line's own, in a line for the whole program. */
    public record Subject(
            LocalDate date,
            int quantum,
            int expiry,
            @Nullable String instrument) {
        public Subject(LocalDate date, int quantum, int expiry) {
            this(date, quantum, expiry, null);
        }

        /** Of a step in a line of the unit's instrument, or of the whole program. */
        public boolean is(Unit unit) {
            return date.equals(unit.date())
                    && quantum == unit.quantum()
                    && expiry == unit.expiry()
                    && (instrument == null || instrument.equals(unit.instrument()));
        }
    }

    static Explanation remark(Message text) {
        return new Explanation(text, null, List.of(), null);
    }

    static Explanation of(Message text, BigDecimal amount, List<Explanation> parts) {
        return new Explanation(text, amount, List.copyOf(parts), null);
    }

    static Explanation sum(Message text, List<Explanation> parts) {
        return of(text, Exact.sum(parts, Explanation::worth), parts);
    }

    /** Nothing is paid; what would have been stays visible beneath the reason. */
    static Explanation voided(Message why, Explanation otherwise) {
        Message text = Message.of("reward.voided", why, new Argument.Roubles(otherwise.worth()));
        return of(text, BigDecimal.ZERO, List.of(otherwise));
    }

    BigDecimal worth() {
        return amount == null ? BigDecimal.ZERO : amount;
    }
}
