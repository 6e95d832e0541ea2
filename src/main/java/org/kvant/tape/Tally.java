package org.kvant.tape;

/** One account's rows in a track. */
public final class Tally {
    final int account;
    long rows;
    long notCounting;
    long firstNanos = Long.MAX_VALUE;
    long lastNanos = Long.MIN_VALUE;

    Tally(int account) {
        this.account = account;
    }

    public int account() {
        return account;
    }

    public long rows() {
        return rows;
    }

    public long notCounting() {
        return notCounting;
    }

    public long firstNanos() {
        return firstNanos;
    }

    public long lastNanos() {
        return lastNanos;
    }

    void add(long moreRows, long moreNotCounting, long first, long last) {
        rows += moreRows;
        notCounting += moreNotCounting;
        firstNanos = Math.min(firstNanos, first);
        lastNanos = Math.max(lastNanos, last);
    }
}
