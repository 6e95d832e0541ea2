package org.kvant.event;

/** Takes one contract's order events, oldest first. Events of one timestamp come in any order. */
public interface OrderSink {
    /** The source refills the batch, so a sink must copy what it keeps. A timestamp may go on in the next batch. */
    void accept(OrderEvents events);

    /** The exchange's session ended: every resting order is gone, before any event of this moment. */
    void clear(long timeNanos);
}
