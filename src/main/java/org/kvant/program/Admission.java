package org.kvant.program;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Who may be enrolled, and how.
 *
 * @param wholeProgram whether a participant must take every instrument and quantum
 * @param minDailyTurnover in roubles, averaged over the last three months
 * @param exemptPlaces how many participants at a time may lack that turnover
 * @param singleParticipantUntil a firm whose agreement is of this date or older has one participant
 */
public record Admission(
        String clause,
        boolean wholeProgram,
        boolean singleAccount,
        @Nullable BigDecimal minDailyTurnover,
        int exemptPlaces,
        @Nullable LocalDate singleParticipantUntil) {
    public static final Admission OPEN = new Admission("", false, false, null, 0, null);
}
