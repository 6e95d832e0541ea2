package org.kvant.replay;

/** The quantities that one participant has resting in one contract. */
final class Book {
    static final long UNCHANGED = -1;

    final Levels bids = new Levels();
    final Levels asks = new Levels();

    /** The origin of the row that last changed the book. */
    long lastChange = UNCHANGED;

    private final Levels[] bySide = {bids, asks};

    /** By the ordinal of a {@link org.kvant.event.Side}. An index costs less than a branch that cannot be predicted. */
    Levels side(int side) {
        return bySide[side];
    }

    void clear() {
        lastChange = UNCHANGED;
        bids.clear();
        asks.clear();
    }
}
