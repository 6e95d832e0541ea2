package org.kvant.event;

public enum OrderType {
    /** The only type that rests in the book. */
    LIMIT,
    /** Immediate-or-cancel, fill-or-kill and market orders. */
    IOC,
    NEGOTIATED,
    INDICATIVE;

    public boolean tradesCount() {
        return this == LIMIT || this == IOC;
    }
}
