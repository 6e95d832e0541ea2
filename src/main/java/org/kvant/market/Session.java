package org.kvant.market;

public enum Session {
    TRADING,
    /** The additional weekend session (ДСВД), which belongs to the next trading day. */
    WEEKEND
}
