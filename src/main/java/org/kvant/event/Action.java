package org.kvant.event;

/** In the order in which one order's events of one timestamp take effect. */
public enum Action {
    ADD,
    /** More of an iceberg is shown. */
    REFILL,
    FILL,
    CANCEL
}
