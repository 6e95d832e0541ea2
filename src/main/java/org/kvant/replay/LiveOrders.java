package org.kvant.replay;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Resting orders by number. The slots of an open hash table point at entries in parallel arrays. A free slot points at
 * entry zero, which has nothing left.
 */
final class LiveOrders {
    private static final int NONE = 0;

    private int[] entryInSlot = new int[512];
    private long[] ids = new long[16];
    private long[] left = new long[16];
    private long[] ranks = new long[16];
    private byte[] sides = new byte[16];
    /** The low half of the quantity as placed, which is enough to know an add that is repeated. */
    private int[] placed = new int[16];

    /** A stack whose top is at {@link #count}. */
    private int[] freeEntries = new int[16];

    private int count;

    LiveOrders() {
        clear();
    }

    int count() {
        return count;
    }

    /** The order's slot, or the free one that it would take. It holds until the next change. */
    int slotOf(long id) {
        int slot = home(id);
        while (entryInSlot[slot] != NONE && ids[entryInSlot[slot]] != id) {
            slot = wrap(slot + 1);
        }
        return slot;
    }

    long left(int slot) {
        return left[entryInSlot[slot]];
    }

    long rank(int slot) {
        return ranks[entryInSlot[slot]];
    }

    int side(int slot) {
        return sides[entryInSlot[slot]];
    }

    /** Whether the terms are those of the order, as it was placed or as it stands. */
    boolean hasTerms(int slot, long rank, long quantity) {
        int entry = entryInSlot[slot];
        return ranks[entry] == rank && (left[entry] == quantity || placed[entry] == (int) quantity);
    }

    void add(int freeSlot, long id, int side, long rank, long quantity) {
        int entry = freeEntries[count++];
        entryInSlot[freeSlot] = entry;
        ids[entry] = id;
        left[entry] = quantity;
        ranks[entry] = rank;
        sides[entry] = (byte) side;
        placed[entry] = (int) quantity;
        if (count + 1 == ids.length) {
            grow();
        }
    }

    void reduce(int slot, long quantity) {
        int entry = entryInSlot[slot];
        left[entry] -= quantity;
        if (left[entry] == 0) {
            freeEntries[--count] = entry;
            vacate(slot);
        }
    }

    void clear() {
        Arrays.fill(entryInSlot, NONE);
        count = 0;
        freeTheRest();
    }

    /** A search stops at a free slot, so the orders that had to pass this one move up. */
    private void vacate(int freed) {
        int gap = freed;
        for (int slot = wrap(gap + 1); entryInSlot[slot] != NONE; slot = wrap(slot + 1)) {
            if (wrap(slot - home(ids[entryInSlot[slot]])) >= wrap(slot - gap)) {
                entryInSlot[gap] = entryInSlot[slot];
                gap = slot;
            }
        }
        entryInSlot[gap] = NONE;
    }

    /** Called when every entry is taken. The table stays at most half full. */
    private void grow() {
        int entries = 2 * ids.length;
        ids = Arrays.copyOf(ids, entries);
        left = Arrays.copyOf(left, entries);
        ranks = Arrays.copyOf(ranks, entries);
        sides = Arrays.copyOf(sides, entries);
        placed = Arrays.copyOf(placed, entries);
        freeEntries = new int[entries];
        freeTheRest();
        if (entryInSlot.length < 2 * entries) {
            entryInSlot = new int[2 * entries];
            for (int entry = 1; entry <= count; entry++) {
                entryInSlot[slotOf(ids[entry])] = entry;
            }
        }
    }

    private void freeTheRest() {
        for (int at = count; at < freeEntries.length; at++) {
            freeEntries[at] = at + 1;
        }
    }

    private int home(long id) {
        return wrap((int) HashCommon.mix(id));
    }

    private int wrap(int slot) {
        return slot & (entryInSlot.length - 1);
    }
}
