package org.kvant.tape;

import java.time.LocalDate;

/**
 * The rows of one file, date, contract and account.
 *
 * @param contract as the file writes it
 * @param notCounting of those rows, the orders that never rest, or the negotiated and indicative trades
 */
public record RowCount(
        FileSummary file,
        LocalDate date,
        String contract,
        String account,
        ReportKind kind,
        long rows,
        long notCounting) {}
