package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.List;
import org.kvant.receipt.RowTally;
import org.kvant.report.FileSummary;
import org.kvant.report.Notice;

/**
 * What an accepted upload held and what became of it, as the enrolments and other files now stand.
 *
 * @param notices rows dropped while reading, and rows that were taken but look wrong
 */
public record Receipt(
        List<FileSummary> files,
        List<LocalDate> dates,
        List<String> accounts,
        List<RowTally.Share> rows,
        List<Notice> notices) {}
