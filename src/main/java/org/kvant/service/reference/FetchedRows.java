package org.kvant.service.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.input.Notice;
import org.kvant.iss.IssQueries;
import org.kvant.obligation.Exchange;
import org.kvant.reference.ReferenceData;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.iss.IssStore;
import org.kvant.store.reference.MarketStore;
import org.kvant.text.Message;

/** Stores what was fetched, each call as one change with a receipt, or as none if it brings nothing new. */
public record FetchedRows(
        Database database, Exchanges exchanges, ReferenceChanges changes, IssStore store, MarketStore market) {
    public void takeCalendar(String source, List<IssQueries.Day> days) {
        take(source, List.of(), merge -> {
            Set<LocalDate> set = market.datesSet();
            days.stream()
                    .filter(day -> exchanges.isOpen(day.date()) && !exchanges.isClosed(YearMonth.from(day.date())))
                    .forEach(day -> merge.day(day.date(), day.session(), set.contains(day.date())));
        });
    }

    /**
     * Prices before {@code revisesFrom} only fill what is missing. So do those of a closed month, which does not use
     * them, for the next month begins with them.
     */
    public void take(String source, ReferenceData data, LocalDate revisesFrom) {
        take(source, data.notices(), merge -> {
            data.contracts().forEach(merge::contract);
            Map<LocalDate, Boolean> open = new HashMap<>();
            data.prices()
                    .forEach(price -> merge.price(
                            price,
                            !price.date().isBefore(revisesFrom)
                                    && open.computeIfAbsent(price.date(), exchanges::isOpen)));
        });
    }

    private void take(String source, List<Notice> notices, Consumer<IssMerge> rows) {
        // In one transaction, so that no correction can come between the comparing and the storing.
        database.write(() -> {
            Exchange known = exchanges.current();
            Comparison comparison = new Comparison(known);
            IssLedger ledger = new IssLedger(store);
            rows.accept(new IssMerge(known, comparison, ledger));
            List<Message> remarks = new ArrayList<>(ledger.save());
            if (!remarks.isEmpty() || !comparison.patch().isEmpty()) {
                notices.stream().map(ReferenceText::of).forEach(remarks::add);
                changes.applyAtOnce(Actor.SYSTEM, comparison, List.of("ISS " + source), remarks);
            }
        });
    }
}
