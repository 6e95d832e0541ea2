package org.kvant.event;

/** Takes one contract's order events, oldest first. Events of one timestamp come in any order. */
public interface OrderSink {
    void accept(OrderEvent event);

    /** The exchange's session ended: every resting order is gone, before any event of this moment. */
    void clear(long timeNanos);
}
