package org.kvant.report;

import java.time.LocalDate;

/** Which of a tape's rows belong to the reports being read. */
@FunctionalInterface
public interface RowFilter {
    RowFilter ALL = (date, account, kind) -> true;

    boolean admits(LocalDate date, String account, ReportKind kind);
}
