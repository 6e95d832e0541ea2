package org.kvant.tape;

import java.util.Arrays;

/** Where a track's bytes lie in a file. Each extent is whole blocks, so it can be read on its own. */
public final class Extents {
    private static final int LENGTH_BITS = 24;

    private long[] packed = new long[1];
    private int count;

    void add(long offset, int length) {
        if (count == packed.length) {
            packed = Arrays.copyOf(packed, count * 2);
        }
        packed[count++] = offset << LENGTH_BITS | length;
    }

    int count() {
        return count;
    }

    long offset(int extent) {
        return packed[extent] >>> LENGTH_BITS;
    }

    int length(int extent) {
        return (int) packed[extent] & ((1 << LENGTH_BITS) - 1);
    }

    Extents only(int extent) {
        Extents one = new Extents();
        one.add(offset(extent), length(extent));
        return one;
    }
}
