package org.kvant.report;

public enum ReportKind {
    ORDERS,
    TRADES
}
