package org.kvant.replay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** One participant's resting orders in one contract. Orders live in reused slots of parallel arrays. */
final class Book {
    static final int ABSENT = -1;

    final Levels bids = new Levels();
    final Levels asks = new Levels();

    /** The row that last changed the book; the file is -1 if none has. */
    int lastFile = -1;

    long lastLine;

    private final Long2IntOpenHashMap slotByOrder = new Long2IntOpenHashMap(64, 0.5f);
    private final IntArrayList freeSlots = new IntArrayList();
    private long[] ranks = new long[16];
    private long[] left = new long[16];
    private boolean[] buys = new boolean[16];

    Book() {
        slotByOrder.defaultReturnValue(ABSENT);
    }

    int orders() {
        return slotByOrder.size();
    }

    /** False, with nothing changed, if an order of that number is live. */
    boolean add(long orderId, boolean buy, long price, long quantity) {
        int slot = freeSlots.isEmpty() ? slotByOrder.size() : freeSlots.topInt();
        if (slotByOrder.putIfAbsent(orderId, slot) != ABSENT) {
            return false;
        }
        if (!freeSlots.isEmpty()) {
            freeSlots.popInt();
        }
        if (slot == ranks.length) {
            ranks = Arrays.copyOf(ranks, slot * 2);
            left = Arrays.copyOf(left, slot * 2);
            buys = Arrays.copyOf(buys, slot * 2);
        }
        ranks[slot] = buy ? price : -price;
        left[slot] = quantity;
        buys[slot] = buy;
        (buy ? bids : asks).add(ranks[slot], quantity);
        return true;
    }

    /** Takes up to the quantity off an order. Returns what was left before, or {@link #ABSENT}. */
    long reduce(long orderId, long quantity) {
        int slot = slotByOrder.get(orderId);
        if (slot == ABSENT) {
            return ABSENT;
        }
        long before = left[slot];
        long taken = Math.min(before, quantity);
        (buys[slot] ? bids : asks).remove(ranks[slot], taken);
        left[slot] = before - taken;
        if (taken == before) {
            slotByOrder.remove(orderId);
            freeSlots.push(slot);
        }
        return before;
    }

    void changedBy(int file, long line) {
        lastFile = file;
        lastLine = line;
    }

    void clear() {
        lastFile = -1;
        slotByOrder.clear();
        freeSlots.clear();
        bids.clear();
        asks.clear();
    }
}
