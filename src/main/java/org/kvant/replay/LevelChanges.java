package org.kvant.replay;

/** What each event of a batch does to the quantity at a price, in the order in which the events take effect. */
final class LevelChanges {
    int size;

    /** The event's place in its batch. */
    int[] events = new int[0];

    /** Ordinals of {@link org.kvant.event.Side}. */
    byte[] sides = new byte[0];

    long[] ranks = new long[0];

    /** Zero for an event that changes nothing. */
    long[] amounts = new long[0];

    void restart(int most) {
        size = 0;
        if (events.length < most) {
            int capacity = most + most / 4;
            events = new int[capacity];
            sides = new byte[capacity];
            ranks = new long[capacity];
            amounts = new long[capacity];
        }
    }

    void add(int event, int side, long rank, long amount) {
        events[size] = event;
        sides[size] = (byte) side;
        ranks[size] = rank;
        amounts[size++] = amount;
    }

    void addNone(int event) {
        add(event, 0, 0, 0);
    }
}
