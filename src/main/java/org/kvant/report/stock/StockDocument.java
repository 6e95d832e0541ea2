package org.kvant.report.stock;

/** The reports that a MICEX_DOC can hold, by the names of their elements. */
enum StockDocument {
    SEM02,
    SEM03,
    EQM06
}
