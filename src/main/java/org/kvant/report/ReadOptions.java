package org.kvant.report;

import java.nio.file.Path;
import java.util.List;

/**
 * How to read a file.
 *
 * @param mappings the firm's own; of two that fit a table, the later one is used
 * @param scratch a folder for temporary files, with room for a copy of the file
 */
public record ReadOptions(ReadLimits limits, List<ColumnMapping> mappings, Path scratch) {
    public ReadOptions withMappings(List<ColumnMapping> others) {
        return new ReadOptions(limits, others, scratch);
    }
}
