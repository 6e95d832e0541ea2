package org.kvant.report.tape;

import org.kvant.report.ReportKind;

public enum TrackKind {
    /** Adds, fills and cancels. */
    EVENTS,
    /** The adds and cancels of a table with one row per order. Its fills are in the trade reports. */
    STATES,
    TRADES,
    /** What became of trades that stand in another report: a clearing fee or, as a cancel, an annulment. */
    CLEARING;

    public ReportKind report() {
        return this == EVENTS || this == STATES ? ReportKind.ORDERS : ReportKind.TRADES;
    }

    /** Orders go by time. Trades go by number, so that a trade's copies and its clearing fee meet in a merge. */
    public long sortKey(Row row) {
        return sortKey(row.timeNanos, row.number);
    }

    long sortKey(long timeNanos, long number) {
        return this == EVENTS || this == STATES ? timeNanos : number ^ Long.MIN_VALUE;
    }
}
