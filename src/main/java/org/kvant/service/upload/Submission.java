package org.kvant.service.upload;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.store.upload.Upload;
import org.kvant.table.ColumnMapping;

/**
 * Whose file it is, and what to do with it.
 *
 * @param firm none for the exchange's file of many firms
 * @param complete see {@link Upload#complete}
 * @param mappings beyond the saved ones, for this file alone
 */
public record Submission(
        @Nullable String firm,
        boolean fromExchange,
        boolean complete,
        String name,
        @Nullable Long replaces,
        List<ColumnMapping> mappings) {
    public static Submission ofFirm(String firm, String name) {
        return new Submission(firm, false, false, name, null, List.of());
    }

    /** By an upload of the same bytes. Declaring them complete calls for a new one. */
    boolean isServedBy(Upload same) {
        return same.complete() || !complete;
    }
}
