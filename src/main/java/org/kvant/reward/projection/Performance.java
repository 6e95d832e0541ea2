package org.kvant.reward.projection;

import org.kvant.replay.Trading;
import org.kvant.reward.Score;
import org.kvant.reward.Unit;

/** How a unit went, or is drawn to go: its quoting and, apart from that, the fees it paid. */
record Performance(Quoting quoting, Fees fees) {
    static final Performance ABSENT = new Performance(new Quoting(-1, false, true), Fees.NONE);
    static final Performance FLAWLESS = new Performance(new Quoting(1, true, false), Fees.NONE);

    record Quoting(double score, boolean ladderHeld, boolean missed) {}

    record Fees(double active, double passive, double quoteSized) {
        static final Fees NONE = new Fees(0, 0, 0);
    }

    static Performance of(Unit known) {
        Score score = known.knownScore();
        Trading trading = known.trading();
        return new Performance(
                new Quoting(
                        score.value().doubleValue(),
                        score.ladderHeld(),
                        known.status().isMiss()),
                new Fees(
                        trading.activeFees().doubleValue(),
                        trading.passiveFees().doubleValue(),
                        trading.quoteSizedFees().doubleValue()));
    }
}
