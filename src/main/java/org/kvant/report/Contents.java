package org.kvant.report;

import java.util.List;

/** What a file held, for its receipt. */
public record Contents(List<FileSummary> files, List<RowCount> rows, List<Notice> notices) {}
