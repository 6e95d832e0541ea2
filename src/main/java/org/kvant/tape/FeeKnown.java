package org.kvant.tape;

/** How much of a trade's fee a row states, from least to most. */
public enum FeeKnown {
    NONE,
    EXCHANGE_PART,
    /** What the exchange set aside for the fee at the moment of the trade. */
    ESTIMATE,
    /** One figure, which may hold more than the exchange and clearing fees. */
    TOTAL,
    BOTH_PARTS
}
