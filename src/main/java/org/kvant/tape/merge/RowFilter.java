package org.kvant.tape.merge;

import java.time.LocalDate;
import org.kvant.tape.ReportKind;

/** Which of a tape's rows belong to the reports being read. */
@FunctionalInterface
public interface RowFilter {
    RowFilter ALL = (date, account, kind) -> true;

    boolean admits(LocalDate date, String account, ReportKind kind);
}
