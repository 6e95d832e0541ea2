package org.kvant.service.iss;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.kvant.input.ReadOptions;
import org.kvant.iss.IssFailure;
import org.kvant.iss.IssMarket;
import org.kvant.iss.IssQueries;
import org.kvant.obligation.Exchange;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.reference.FetchedRows;
import org.kvant.store.iss.IssStore;

/** Fetches what holds from now on: the calendar, and the contracts that trade. */
public record Listings(IssQueries iss, Exchanges exchanges, FetchedRows rows, IssStore store, ReadOptions options) {
    /** Enough for the 34 closes that the test of volatility looks back over. */
    static final int DAYS_BACK = 60;

    /** To the end of next year. False if this address does not serve the calendar. */
    boolean calendar(LocalDate from, LocalDate today) {
        List<IssQueries.Day> days = new ArrayList<>();
        try {
            // ISS takes a span within one year.
            for (LocalDate first = from;
                    first.getYear() <= today.getYear() + 1;
                    first = first.plusYears(1).withDayOfYear(1)) {
                days.addAll(iss.calendar(first));
            }
        } catch (IssFailure failure) {
            if (failure.kind() != IssFailure.Kind.NOT_SERVED) {
                throw failure;
            }
        }
        rows.takeCalendar(IssQueries.CALENDAR, days);
        return !days.isEmpty();
    }

    void contracts(IssMarket market, Set<String> assets, LocalDate today) {
        Replies replies = new Replies(market, assets, iss.listing(market), options);
        Exchange known = exchanges.current();
        // A listing's prices are dated by our calendar, so the history's have the last word.
        LocalDate unread = store.progress().stream()
                .filter(each -> each.market() == market)
                .map(IssStore.Progress::next)
                .max(Comparator.naturalOrder())
                .orElse(today);
        rows.take(market.path(), replies.reference(known), unread);
        // Options that have expired cannot be had. Earlier prices of the others would number the series wrongly.
        store.begin(
                market,
                assets,
                market == IssMarket.OPTIONS
                        ? known.market().calendar().tradingDateBefore(today).orElse(today)
                        : today.minusDays(DAYS_BACK));
    }
}
