package org.kvant.reward.projection;

import org.kvant.program.Component;

/** One payment of one instrument, ready to be estimated for any number of drawn months. */
record Payout(int instrument, Component component, Estimate estimate) {
    interface Estimate {
        double roubles(int run, History.Draw draw, Compliance.Verdict verdict);
    }

    double roubles(int run, History.Draw draw, Compliance.Verdict verdict) {
        return verdict.lost[instrument] ? 0 : estimate.roubles(run, draw, verdict);
    }
}
