package org.kvant.reward.projection;

import org.kvant.replay.Trading;
import org.kvant.reward.Score;
import org.kvant.reward.Unit;

/** How a unit went: its quoting and the fees that it paid. A drawn unit can take the two from different ones. */
record Performance(
        double score,
        boolean ladderHeld,
        boolean missed,
        double activeFees,
        double passiveFees,
        double quoteSizedFees) {
    static final Performance ABSENT = new Performance(-1, false, true, 0, 0, 0);
    static final Performance FLAWLESS = new Performance(1, true, false, 0, 0, 0);

    static Performance of(Unit known) {
        Score score = known.knownScore();
        Trading trading = known.trading();
        return new Performance(
                score.value().doubleValue(),
                score.ladderHeld(),
                known.status().isMiss(),
                trading.activeFees().doubleValue(),
                trading.passiveFees().doubleValue(),
                trading.quoteSizedFees().doubleValue());
    }
}
