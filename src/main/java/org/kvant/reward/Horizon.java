package org.kvant.reward;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.TradingCalendar;

/**
 * How far into the month a result looks. While the month runs, a report not yet sent is unknown; once it is over, a
 * missing report is a miss.
 *
 * @param asOf the last date looked at; none when the month is over
 */
public record Horizon(@Nullable LocalDate asOf) {
    public static final Horizon OVER = new Horizon(null);

    /** At the end of a date: the month is over if that was its last session. */
    public static Horizon endOf(LocalDate date, YearMonth month, TradingCalendar calendar) {
        List<LocalDate> dates = calendar.datesOf(month);
        LocalDate last = dates.isEmpty() ? month.atEndOfMonth() : dates.get(dates.size() - 1);
        return date.isBefore(last) ? new Horizon(date) : OVER;
    }

    public boolean isOver() {
        return asOf == null;
    }

    public boolean sees(LocalDate date) {
        return asOf == null || !date.isAfter(asOf);
    }
}
