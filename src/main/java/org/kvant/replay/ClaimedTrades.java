package org.kvant.replay;

import java.util.Map;
import org.kvant.event.Origin;

/**
 * A participant's trades in one contract and date that rest on the firm's own reports, and have the same verdict.
 *
 * @param shares what they add to each obligation, by its basis
 */
public record ClaimedTrades(
        String instrument,
        String contract,
        Verdict verdict,
        long count,
        long bought,
        long sold,
        Map<String, Trading> shares,
        Origin first) {

    /** Where several hold, it is the first of these. A stored form. */
    public enum Verdict {
        NOT_IN_MARKET,
        NO_ORDER,
        NO_FILL,
        OUTSIZED_FEE,
        /** The exchange's anonymous trades hold its number, time, price and quantity. */
        CONFIRMED,
        OUTSIZED_TRADE,
        UNCHECKED
    }
}
