package org.kvant.tape;

/** Whether a sequence of keys has ever risen, and ever fallen. */
final class Trend {
    boolean rises;
    boolean falls;

    private boolean started;
    private long first;
    private long last;

    void add(TrackKind kind, TapeRows rows, int from, int to) {
        long[] times = rows.times();
        long[] numbers = rows.numbers();
        add(kind.sortKey(times[from], numbers[from]));
        for (int at = from + 1; at < to; at++) {
            step(kind.sortKey(times[at], numbers[at]));
        }
    }

    void add(Trend later) {
        add(later.first);
        rises |= later.rises;
        falls |= later.falls;
        last = later.last;
    }

    private void add(long key) {
        if (!started) {
            started = true;
            first = key;
            last = key;
        }
        step(key);
    }

    private void step(long key) {
        rises |= key > last;
        falls |= key < last;
        last = key;
    }
}
