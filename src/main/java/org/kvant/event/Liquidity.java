package org.kvant.event;

public enum Liquidity {
    ACTIVE,
    PASSIVE,
    /** The report cannot tell. Taken as active, and reported. */
    UNCERTAIN
}
