package org.kvant.reward;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Misses used of those allowed.
 *
 * @param expiry absent where the expiries of a quantum share one counter
 * @param datesOpen the dates that can still add a miss
 */
public record MissCounter(
        String instrument,
        int quantum,
        @Nullable Integer expiry,
        List<LocalDate> missed,
        int allowed,
        int datesKnown,
        int datesOpen) {

    public int used() {
        return missed.size();
    }

    /** How many more are harmless; below zero once the allowance is exceeded. */
    public int left() {
        return allowed - used();
    }

    public boolean exceeded() {
        return left() < 0;
    }

    public boolean counts(Unit unit) {
        return unit.quantum() == quantum && (expiry == null || expiry == unit.expiry());
    }
}
