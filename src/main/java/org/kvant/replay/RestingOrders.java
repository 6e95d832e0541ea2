package org.kvant.replay;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import org.kvant.event.Action;

/** The orders that a replay left in the book, each with the moment from which its rows make it what it is. */
public final class RestingOrders {
    private final Long2LongOpenHashMap sinceNanos = new Long2LongOpenHashMap();

    RestingOrders() {
        sinceNanos.defaultReturnValue(Long.MAX_VALUE);
    }

    /** Whether the book could not be made again without this row. */
    public boolean needs(long order, Action action, long timeNanos) {
        return (action == Action.ADD ? timeNanos + 1 : timeNanos) >= sinceNanos.get(order);
    }

    void placed(long order, long timeNanos) {
        sinceNanos.put(order, timeNanos);
    }

    /** The fills and cancels of the moment of its placing were of the number's earlier order. */
    void moved(long order) {
        sinceNanos.computeIfPresent(order, (number, since) -> since + 1);
    }

    void ended(long order) {
        sinceNanos.remove(order);
    }

    void clear() {
        sinceNanos.clear();
    }

    void addAll(RestingOrders others) {
        others.sinceNanos
                .long2LongEntrySet()
                .fastForEach(order -> sinceNanos.mergeLong(order.getLongKey(), order.getLongValue(), Math::min));
    }
}
