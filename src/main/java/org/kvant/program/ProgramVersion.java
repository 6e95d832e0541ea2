package org.kvant.program;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A program from a date on.
 *
 * @param number counts up within a program
 * @param effectiveFrom none for a version that has always been in force
 * @param yaml the text that {@code program} was read from
 */
public record ProgramVersion(int number, @Nullable LocalDate effectiveFrom, String yaml, Program program) {
    public boolean inForceBy(LocalDate date) {
        return effectiveFrom == null || !effectiveFrom.isAfter(date);
    }
}
