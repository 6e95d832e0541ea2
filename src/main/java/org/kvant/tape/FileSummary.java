package org.kvant.tape;

import java.util.List;
import org.kvant.input.Notice;
import org.kvant.text.Message;

/**
 * A plain file, an entry of an archive or a sheet of a workbook.
 *
 * @param datedBySession whether its rows bear their trading day, which for a weekend is the Monday after it
 * @param dropped the rows that its reader left out
 * @param amendsTrades whether it has fees or annulments for the trades of other files
 */
public record FileSummary(
        String name, Message format, boolean datedBySession, List<Notice> dropped, boolean amendsTrades) {}
