package org.kvant.program;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * How many misses a month allows, and what one more voids.
 *
 * @param allowed by quantum
 * @param fallTogether groups of instruments that are all lost when one is
 */
public record MissRule(
        String clause,
        Counted countedPer,
        Map<Integer, Allowance> allowed,
        Voids voids,
        List<List<String>> fallTogether) {

    public sealed interface Allowance {}

    public record Count(int misses) implements Allowance {}

    /** Of the dates on which the participant is obliged in the instrument and quantum, rounded down. */
    public record ShareOfDates(BigDecimal share) implements Allowance {}

    public enum Counted {
        /** A counter per instrument, quantum and expiry number. */
        EXPIRY,
        /** A counter per instrument and quantum: a date is one miss however many expiries failed. */
        QUANTUM
    }

    public enum Voids {
        INSTRUMENT,
        QUANTUM
    }

    /** The instrument and all that fall with it. */
    public List<String> groupOf(String instrument) {
        return fallTogether.stream()
                .filter(group -> group.contains(instrument))
                .findFirst()
                .orElse(List.of(instrument));
    }
}
