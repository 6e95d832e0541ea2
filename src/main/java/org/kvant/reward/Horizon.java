package org.kvant.reward;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Obligation;

/**
 * How far into the month a result looks. While the month runs, a report not yet sent is unknown; once it is over, a
 * missing report is a miss.
 *
 * @param asOf the last date looked at; none when the month is over
 * @param now a moment of the date that is still in progress, if one is
 */
public record Horizon(@Nullable LocalDate asOf, @Nullable LocalDateTime now) {
    public static final Horizon OVER = new Horizon(null, null);

    /** At the end of a date of a month that goes on. */
    public Horizon(LocalDate asOf) {
        this(asOf, null);
    }

    /** At the end of a date: the month is over if that was its last session. */
    public static Horizon endOf(LocalDate date, YearMonth month, TradingCalendar calendar) {
        List<LocalDate> dates = calendar.datesOf(month);
        LocalDate last = dates.isEmpty() ? month.atEndOfMonth() : dates.get(dates.size() - 1);
        return date.isBefore(last) ? new Horizon(date) : OVER;
    }

    public static Horizon at(LocalDateTime moment) {
        return new Horizon(moment.toLocalDate(), moment);
    }

    public boolean isOver() {
        return asOf == null;
    }

    public boolean sees(LocalDate date) {
        return asOf == null || !date.isAfter(asOf);
    }

    /** Whether the obligation's date is in progress, and the clock or the firm's data has yet to reach its end. */
    boolean awaits(Obligation obligation, long reachNanos) {
        return now != null
                && now.toLocalDate().equals(obligation.date())
                && obligation.endNanos() > Math.min(reachNanos, MoscowTime.nanos(now));
    }
}
