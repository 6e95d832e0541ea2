package org.kvant.program;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One firm's group of accounts in one program, from one date to another, both included.
 *
 * @param accounts in upper case; their orders form one book
 * @param instruments empty for all
 * @param quanta empty for all
 */
public record Participant(
        String id,
        String firm,
        String program,
        List<String> accounts,
        List<String> instruments,
        List<Integer> quanta,
        LocalDate from,
        @Nullable LocalDate to,
        @Nullable LocalDate agreementDate) {

    public boolean enrolledOn(LocalDate date) {
        return !date.isBefore(from) && (to == null || !date.isAfter(to));
    }

    public boolean quotes(String instrument) {
        return instruments.isEmpty() || instruments.contains(instrument);
    }

    public boolean quotesIn(int quantum) {
        return quanta.isEmpty() || quanta.contains(quantum);
    }

    public boolean overlaps(Participant other) {
        return enrolledOn(other.from) || other.enrolledOn(from);
    }
}
