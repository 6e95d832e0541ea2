package org.kvant.reward;

import java.time.LocalDate;
import java.util.ArrayList;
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

    /** The same allowance over these units of its instrument, which are by date. One loop, for the chart does it for every rival. */
    MissCounter over(List<Unit> units) {
        List<LocalDate> missedDates = new ArrayList<>();
        int known = 0;
        int open = 0;
        LocalDate lastMissed = null;
        LocalDate lastKnown = null;
        LocalDate lastOpen = null;
        for (Unit unit : units) {
            if (counts(unit)) {
                LocalDate date = unit.date();
                if (unit.status().isMiss() && !date.equals(lastMissed)) {
                    lastMissed = date;
                    missedDates.add(date);
                }
                if (unit.status().isKnown() && !date.equals(lastKnown)) {
                    lastKnown = date;
                    known++;
                }
                if (unit.status().isOpen() && !date.equals(lastOpen)) {
                    lastOpen = date;
                    open++;
                }
            }
        }
        return new MissCounter(instrument, quantum, expiry, List.copyOf(missedDates), allowed, known, open);
    }

    public boolean counts(Unit unit) {
        return unit.quantum() == quantum && (expiry == null || expiry == unit.expiry());
    }
}
