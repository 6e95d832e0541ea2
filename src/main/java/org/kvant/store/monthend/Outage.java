package org.kvant.store.monthend;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Hours;
import org.kvant.text.Message;

/**
 * Hours in which the exchange excuses every firm's misses.
 *
 * @param voidReason present once it has been taken back
 */
public record Outage(
        long id,
        YearMonth month,
        Span span,
        String reason,
        Instant madeAt,
        Message madeBy,
        @Nullable String voidReason) {
    /** In Moscow time; no instruments means all. A stored format: its names must not change. */
    public record Span(LocalDate date, Hours hours, List<String> instruments) {
        public Message text() {
            return Message.of(
                    "adjustment.span",
                    date,
                    hours,
                    instruments.isEmpty() ? Message.of("adjustment.all-instruments") : String.join(", ", instruments));
        }
    }

    public String number() {
        return Long.toString(id);
    }
}
