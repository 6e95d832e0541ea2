package org.kvant.tape;

public enum ReportKind {
    ORDERS,
    TRADES
}
