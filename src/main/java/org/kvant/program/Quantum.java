package org.kvant.program;

import java.time.LocalDate;
import java.util.Map;
import org.kvant.market.Session;

/** A quoting interval, held on each date that has its session. */
public record Quantum(int number, Session session, Hours usualHours, Map<LocalDate, Hours> specialHours) {
    public Hours hoursOn(LocalDate date) {
        return specialHours.getOrDefault(date, usualHours);
    }
}
