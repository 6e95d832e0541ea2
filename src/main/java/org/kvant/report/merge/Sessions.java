package org.kvant.report.merge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.market.MoscowTime;

/**
 * The exchange's sessions as all of a firm's logs show them together. Within one, orders outlive midnight. They vanish,
 * with no cancel, at the first row of the next, or at the midnight after its own last row if that comes sooner.
 */
public final class Sessions {
    /** The New Year holidays. Rows further apart belong to different sessions, whatever their number. */
    public static final int LONGEST_GAP_DAYS = 6;

    private final List<Span> spans = new ArrayList<>();

    public static final class Span {
        private final long id;
        private final long firstNanos;
        private long lastNanos;

        private Span(long id, long firstNanos, long lastNanos) {
            this.id = id;
            this.firstNanos = firstNanos;
            this.lastNanos = lastNanos;
        }

        public long id() {
            return id;
        }

        public LocalDate firstDate() {
            return MoscowTime.date(firstNanos);
        }

        public LocalDate lastDate() {
            return MoscowTime.date(lastNanos);
        }
    }

    public Sessions(List<Feed> feeds) {
        List<Span> pieces = new ArrayList<>();
        for (Feed feed : feeds) {
            for (Feed.Admitted account : feed.track().hasSession() ? feed.accounts() : List.<Feed.Admitted>of()) {
                pieces.add(new Span(
                        feed.track().key().session(),
                        account.tally().firstNanos(),
                        account.tally().lastNanos()));
            }
        }
        if (pieces.size() > 1) {
            pieces.sort(Comparator.<Span>comparingLong(span -> span.firstNanos).thenComparingLong(Span::id));
        }
        Map<Long, Span> latest = new HashMap<>();
        for (Span piece : pieces) {
            Span span = latest.get(piece.id);
            if (span == null || span.lastDate().plusDays(LONGEST_GAP_DAYS).isBefore(piece.firstDate())) {
                latest.put(piece.id, piece);
                spans.add(piece);
            } else {
                span.lastNanos = Math.max(span.lastNanos, piece.lastNanos);
            }
        }
    }

    public List<Span> all() {
        return spans;
    }

    /** The session whose orders are still in the book when the date begins. */
    public Optional<Span> carriedInto(LocalDate date) {
        long midnight = MoscowTime.startOf(date);
        Span latest = null;
        for (Span span : spans) {
            latest = span.firstNanos < midnight ? span : latest;
        }
        return latest != null && latest.lastNanos >= midnight ? Optional.of(latest) : Optional.empty();
    }

    /** The moments of the date at which a session ends another, in order. */
    public List<Long> clears(LocalDate date) {
        List<Long> clears = new ArrayList<>();
        for (int at = 1; at < spans.size(); at++) {
            if (spans.get(at).firstDate().equals(date)
                    && !spans.get(at - 1).lastDate().isBefore(date)) {
                clears.add(spans.get(at).firstNanos);
            }
        }
        return clears;
    }
}
