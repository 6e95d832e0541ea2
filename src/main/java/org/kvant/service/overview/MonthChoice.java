package org.kvant.service.overview;

import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.ReportedDates;

/** Which month a page shows, and which others it offers. */
public record MonthChoice(Exchanges exchanges, ReportedDates reported, Clock clock) {
    /** The offered months are newest first. */
    public record Chosen(YearMonth month, List<YearMonth> offered) {}

    /** Unless one is asked for, the latest that has a report which the actor may see. */
    public Chosen of(Actor actor, @Nullable YearMonth asked) {
        Exchanges.State state = exchanges.state();
        TradingCalendar calendar = state.exchange().market().calendar();
        YearMonth now = calendar.monthOf(MoscowTime.today(clock));
        NavigableSet<YearMonth> months = reported.months(actor.firm(), calendar);
        YearMonth month = asked == null ? Objects.requireNonNullElse(months.floor(now), now) : asked;
        state.closed().forEach(closed -> months.add(closed.month()));
        months.addAll(List.of(month, now));
        return new Chosen(month, List.copyOf(months.descendingSet()));
    }
}
