package org.kvant.tape;

public enum TrackKind {
    /** Adds, fills and cancels. */
    EVENTS,
    /** The same, sent again or as a copy: each counts only if no other row tells that event. */
    COPIES,
    /** The adds and cancels of a table with one row per order. Its fills are in the trade reports. */
    STATES,
    TRADES,
    /** What became of trades that stand in another report: a clearing fee or, as a cancel, an annulment. */
    CLEARING;

    public ReportKind report() {
        return this == TRADES || this == CLEARING ? ReportKind.TRADES : ReportKind.ORDERS;
    }

    public boolean isLog() {
        return this == EVENTS || this == COPIES;
    }

    /** Orders go by time. Trades go by number, so that a trade's copies and its clearing fee meet in a merge. */
    public long sortKey(TapeRow row) {
        return sortKey(row.timeNanos, row.number);
    }

    long sortKey(long timeNanos, long number) {
        return report() == ReportKind.ORDERS ? timeNanos : number ^ Long.MIN_VALUE;
    }
}
