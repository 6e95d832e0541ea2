package org.kvant.store.trust;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** A loaded file of checks: the exchange's, or with a firm its own copy of the measure. */
public record CheckFile(long id, @Nullable String firm, Receipt receipt) {
    /**
     * A stored form.
     *
     * @param complete whether it was declared to hold every trade of its contracts and dates
     * @param ignored rows of other contracts, accounts or boards, and of closed months
     */
    public record Receipt(
            String name,
            String sha256,
            boolean complete,
            List<LocalDate> dates,
            long presenceRows,
            long volumeRows,
            long tradeRows,
            long ignored,
            Instant sentAt,
            Message sentBy) {}
}
