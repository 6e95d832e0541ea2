package org.kvant.replay;

import java.util.Arrays;

/**
 * One side of a book: the quantity at each price, best last, where nearly all changes are. Prices are ranks: a bid's
 * own price and an ask's negated, so that higher is better on both sides.
 */
final class Levels {
    /** An insertion moves the better levels, so their number must be bounded. */
    static final int MOST = 100_000;

    private long[] ranks = new long[16];
    private long[] quantities = new long[16];
    private int count;
    private long total;

    /** Set by {@link #qualify}: how much better than the qualifying price the mean price of that size is. */
    private double improvement;

    int count() {
        return count;
    }

    long total() {
        return total;
    }

    long best() {
        return ranks[count - 1];
    }

    double improvement() {
        return improvement;
    }

    /** The best rank at which the orders at it or better add up to the size, which the total must reach. */
    long qualify(long size) {
        int at = count - 1;
        long gathered = quantities[at];
        double gain = 0;
        while (gathered < size) {
            gain += (double) gathered * (ranks[at] - ranks[at - 1]);
            gathered += quantities[--at];
        }
        improvement = gain / size;
        return ranks[at];
    }

    void add(long rank, long quantity) {
        total += quantity;
        int at = find(rank);
        if (at >= 0 && ranks[at] == rank) {
            quantities[at] += quantity;
            return;
        }
        if (count == ranks.length) {
            ranks = Arrays.copyOf(ranks, count * 2);
            quantities = Arrays.copyOf(quantities, count * 2);
        }
        for (int moved = count++; moved > at + 1; moved--) {
            ranks[moved] = ranks[moved - 1];
            quantities[moved] = quantities[moved - 1];
        }
        ranks[at + 1] = rank;
        quantities[at + 1] = quantity;
    }

    void remove(long rank, long quantity) {
        total -= quantity;
        int at = find(rank);
        quantities[at] -= quantity;
        if (quantities[at] == 0) {
            for (count--; at < count; at++) {
                ranks[at] = ranks[at + 1];
                quantities[at] = quantities[at + 1];
            }
        }
    }

    void clear() {
        count = 0;
        total = 0;
    }

    /** The last level that is no better than the rank, or -1. */
    private int find(long rank) {
        int near = Math.max(0, count - 8);
        for (int at = count - 1; at >= near; at--) {
            if (ranks[at] <= rank) {
                return at;
            }
        }
        int found = Arrays.binarySearch(ranks, 0, near, rank);
        return found >= 0 ? found : -found - 2;
    }
}
