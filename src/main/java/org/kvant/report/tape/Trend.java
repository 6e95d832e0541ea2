package org.kvant.report.tape;

/** Whether a sequence of keys has ever risen, and ever fallen. */
final class Trend {
    boolean rises;
    boolean falls;

    private boolean started;
    private long first;
    private long last;

    void add(long key) {
        if (started) {
            rises |= key > last;
            falls |= key < last;
        } else {
            started = true;
            first = key;
        }
        last = key;
    }

    void add(Trend later) {
        add(later.first);
        rises |= later.rises;
        falls |= later.falls;
        last = later.last;
    }
}
