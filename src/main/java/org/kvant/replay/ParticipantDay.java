package org.kvant.replay;

import java.util.List;

/**
 * One participant's measurements of one date.
 *
 * @param accounts those that it had when it was measured
 * @param reported whether the reports hold an order row of any of them on the date, or an order that lives through it
 * @param reachNanos how far its order logs go, which matters only until the date is over
 * @param tradesMissing whether its log has fills but the reports no trade of those accounts
 */
public record ParticipantDay(
        String participant,
        List<String> accounts,
        boolean reported,
        long reachNanos,
        boolean tradesMissing,
        List<Measurement> measurements,
        List<Turnover> turnovers) {

    /** The date's volume in all contracts of an instrument. */
    public record Turnover(String instrument, long volume) {}

    public ParticipantDay with(List<Measurement> measured, List<Turnover> traded) {
        return new ParticipantDay(participant, accounts, reported, reachNanos, tradesMissing, measured, traded);
    }
}
