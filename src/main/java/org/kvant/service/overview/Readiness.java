package org.kvant.service.overview;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.reward.Horizon;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.iss.FetchState;
import org.kvant.service.reference.Gaps;
import org.kvant.store.billing.BillingStore;
import org.kvant.store.reference.ReportedDates;

/** How far the exchange's data has come: a new portal's first steps, and the months that can be closed. */
public record Readiness(
        Exchanges exchanges,
        ReportedDates reported,
        Firms firms,
        Gaps gaps,
        BillingStore billing,
        FetchState fetch,
        Clock clock) {
    /** A month that is over. It is ready unless its obligations lack reference data, or its sessions are provisional. */
    public record Ended(YearMonth month, boolean ready) {}

    /** The steps that a new portal has behind it. */
    public record Setup(boolean contracts, boolean firms, boolean participants, boolean billing) {}

    NavigableMap<YearMonth, Gaps.Found> missing(Actor actor) {
        return gaps.byMonth(actor);
    }

    List<Ended> ended(Set<YearMonth> lacking) {
        Exchanges.State state = exchanges.state();
        TradingCalendar calendar = state.exchange().market().calendar();
        LocalDate yesterday = MoscowTime.today(clock).minusDays(1);
        return reported.months(null, calendar).stream()
                .filter(month -> state.closed(month).isEmpty()
                        && Horizon.endOf(yesterday, month, calendar).isOver())
                .map(month -> new Ended(
                        month,
                        !lacking.contains(month)
                                && calendar.provisionalSessions(month).isEmpty()))
                .toList();
    }

    Setup setup(Actor actor) {
        Exchange exchange = exchanges.current();
        return new Setup(
                exchange.market().contracts().stream().findAny().isPresent(),
                !firms.list(actor).isEmpty(),
                !exchange.participants().isEmpty(),
                billing.details(null).isPresent());
    }
}
