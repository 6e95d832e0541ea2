package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.store.upload.Upload;

/**
 * A change to the accepted uploads that is measured before it is made, so that it and its results commit together.
 *
 * @param reach the dates that the added upload reaches
 */
public record Proposal(
        @Nullable Upload added,
        Set<LocalDate> reach,
        @Nullable Long withdrawn,
        boolean byExchange) {
    public static final Proposal NONE = new Proposal(null, Set.of(), null, false);

    List<Upload> applied(LocalDate date, List<Upload> accepted) {
        List<Upload> uploads = new ArrayList<>(accepted);
        uploads.removeIf(upload -> withdrawn != null && upload.id() == withdrawn);
        if (added != null && reach.contains(date)) {
            uploads.add(added);
        }
        return uploads;
    }
}
