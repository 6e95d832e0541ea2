package org.kvant.tape;

import java.util.List;
import org.kvant.input.Notice;

/** What a file held, for its receipt. */
public record Contents(List<FileSummary> files, List<RowCount> rows, List<Notice> notices) {}
