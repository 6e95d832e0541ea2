package org.kvant.report;

import org.kvant.text.Message;

/** A plain file, an entry of an archive or a sheet of a workbook. */
public record FileSummary(String name, Message format) {}
