package org.kvant.tape.merge;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.market.MoscowTime;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.tape.TrackKey;

/**
 * The exchange's sessions as all of a firm's logs show them together. Within one, orders outlive midnight. They vanish,
 * with no cancel, at the end of its trading day, or at the first row of the next session if that comes sooner.
 */
public final class TradingSessions {
    private final TradingCalendar calendar;
    private final List<Span> spans = new ArrayList<>();

    static final class Span {
        final long id;
        private final long firstNanos;
        private long lastNanos;
        /** The last date on which its orders live. */
        private LocalDate end;

        private Span(long id, long firstNanos, long lastNanos) {
            this.id = id;
            this.firstNanos = firstNanos;
            this.lastNanos = lastNanos;
            end = lastDate();
        }

        LocalDate firstDate() {
            return MoscowTime.date(firstNanos);
        }

        /** Of its rows. */
        LocalDate lastDate() {
            return MoscowTime.date(lastNanos);
        }
    }

    TradingSessions(List<Feed> feeds, TradingCalendar calendar) {
        this.calendar = calendar;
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
            pieces.sort(Comparator.<Span>comparingLong(span -> span.firstNanos).thenComparingLong(span -> span.id));
        }
        Map<Long, Span> latest = new HashMap<>();
        for (Span piece : pieces) {
            Span span = latest.get(piece.id);
            if (span == null || latestEnd(span.firstNanos).isBefore(piece.firstDate())) {
                latest.put(piece.id, piece);
                spans.add(piece);
            } else {
                span.lastNanos = Math.max(span.lastNanos, piece.lastNanos);
            }
        }
        for (int at = 0; at < spans.size(); at++) {
            spans.get(at).end = endOf(at);
        }
    }

    /** The last date of the trading day that an order entered at the moment can belong to, whatever its file says. */
    LocalDate latestEnd(long entryNanos) {
        LocalDate date = MoscowTime.date(entryNanos);
        LocalDate furthest = date.plusDays(TrackKey.LONGEST_GAP_DAYS);
        return calendar.tradingDayOf(TrackKey.isEvening(entryNanos) && calendar.trades(date) ? date.plusDays(1) : date)
                .filter(furthest::isAfter)
                .orElse(furthest);
    }

    /** The session whose orders are still in the book when the date begins. */
    Optional<Span> carriedInto(LocalDate date) {
        Span latest = null;
        for (Span span : spans) {
            latest = span.firstDate().isBefore(date) ? span : latest;
        }
        return latest != null && !latest.end.isBefore(date) ? Optional.of(latest) : Optional.empty();
    }

    /** The moments of the date at which a session ends another, in order. */
    List<Long> clears(LocalDate date) {
        List<Long> clears = new ArrayList<>();
        for (int at = 1; at < spans.size(); at++) {
            if (spans.get(at).firstDate().equals(date) && !spans.get(at - 1).end.isBefore(date)) {
                clears.add(spans.get(at).firstNanos);
            }
        }
        return clears;
    }

    /** Whether the calendar decides what is carried into the date, where the rows alone would show otherwise. */
    boolean calendarDecides(LocalDate date) {
        Optional<Span> carried = carriedInto(date);
        if (carried.isPresent()) {
            return carried.get().lastDate().isBefore(date);
        }
        return spans.stream()
                .filter(span -> span.firstDate().isBefore(date))
                .anyMatch(earlier -> spans.stream()
                        .anyMatch(later ->
                                later.id == earlier.id && !later.firstDate().isBefore(date)));
    }

    /** A weekend's session goes on with no further row, unless another number shows that it is no whole trading day. */
    private LocalDate endOf(int at) {
        LocalDate last = spans.get(at).lastDate();
        if (!calendar.session(last).equals(Optional.of(Session.WEEKEND)) || !calendar.reaches(last.plusDays(1))) {
            return last;
        }
        LocalDate end = latestEnd(spans.get(at).lastNanos);
        return at + 1 < spans.size() && !spans.get(at + 1).firstDate().isAfter(end) && !beginsInEveningOf(at + 1, end)
                ? last
                : end;
    }

    private boolean beginsInEveningOf(int next, LocalDate end) {
        return spans.get(next).firstDate().equals(end) && TrackKey.isEvening(spans.get(next).firstNanos);
    }
}
