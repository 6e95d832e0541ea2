package org.kvant.reward.projection;

import org.kvant.program.Component;

/**
 * One payment of one payee, ready to be estimated for any number of drawn months.
 *
 * @param payee the index of the instrument; the whole program comes after them
 */
record Payout(int payee, Component component, Estimate estimate) {
    interface Estimate {
        double roubles(int run, Draw draw, Compliance.Verdict verdict);
    }
}
