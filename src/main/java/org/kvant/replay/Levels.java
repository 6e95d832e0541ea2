package org.kvant.replay;

import java.util.Arrays;
import org.kvant.market.FixedPrice;

/**
 * One side of a book: the quantity at each price, best last, where nearly all changes are. Prices are ranks: a bid's
 * own price and an ask's negated, so that higher is better on both sides.
 */
final class Levels {
    /** An insertion moves the better levels, so their number must be bounded. */
    static final int MOST = 100_000;

    /** So many of the best levels are searched one by one, and the others by halves. */
    private static final int NEAR = 8;

    /** No rank: the side's orders do not reach the sum. */
    static final long SHORT = Long.MIN_VALUE;

    private long[] ranks = new long[16];
    private long[] quantities = new long[16];
    private int count;
    private long total;

    /** Set by {@link #qualify}: how much better than the qualifying price the mean price of that size is. */
    private double improvement;

    /** By the ordinal of a {@link org.kvant.event.Side}. */
    static long rank(int side, long price) {
        return (1 - 2L * side) * price;
    }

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

    /** The best rank at which price times quantity, from the best level outwards, reaches a sum in fixed units. */
    long qualifySum(long sum) {
        long lacking = sum;
        double quantity = 0;
        for (int at = count - 1; at >= 0; at--) {
            long price = Math.abs(ranks[at]);
            long worth = price * quantities[at];
            boolean overflows = worth < 0 || Math.multiplyHigh(price, quantities[at]) != 0;
            if (overflows || worth >= lacking) {
                improvement = at == count - 1 ? 0 : Math.abs(sum / (quantity + (double) lacking / price) - price);
                return ranks[at];
            }
            lacking -= worth;
            quantity += quantities[at];
        }
        return SHORT;
    }

    /** All that rests, for a chart: the quantity, or its worth in roubles. */
    double size(boolean inRoubles) {
        double worth = 0;
        for (int at = 0; inRoubles && at < count; at++) {
            worth += (double) Math.abs(ranks[at]) * quantities[at];
        }
        return inRoubles ? worth / FixedPrice.ONE : total;
    }

    /** Adds to the quantity at a rank, or takes from it. */
    void change(long rank, long amount) {
        total += amount;
        int at = find(rank);
        if (at < 0 || ranks[at] != rank) {
            insert(at + 1, rank, amount);
        } else if (quantities[at] + amount != 0) {
            quantities[at] += amount;
        } else {
            remove(at);
        }
    }

    void clear() {
        count = 0;
        total = 0;
    }

    private void insert(int at, long rank, long quantity) {
        if (count == ranks.length) {
            ranks = Arrays.copyOf(ranks, count * 2);
            quantities = Arrays.copyOf(quantities, count * 2);
        }
        for (int moved = count++; moved > at; moved--) {
            ranks[moved] = ranks[moved - 1];
            quantities[moved] = quantities[moved - 1];
        }
        ranks[at] = rank;
        quantities[at] = quantity;
    }

    private void remove(int at) {
        count--;
        for (int moved = at; moved < count; moved++) {
            ranks[moved] = ranks[moved + 1];
            quantities[moved] = quantities[moved + 1];
        }
    }

    /** The last level that is no better than the rank, or -1. */
    private int find(long rank) {
        int near = count - NEAR;
        int at = count - 1;
        while (at >= 0 && ranks[at] > rank) {
            if (at-- == near) {
                int found = Arrays.binarySearch(ranks, 0, near, rank);
                return found >= 0 ? found : -found - 2;
            }
        }
        return at;
    }
}
