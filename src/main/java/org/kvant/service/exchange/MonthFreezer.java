package org.kvant.service.exchange;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.store.Revisions;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.exchange.ClosedMonthStore;
import org.kvant.store.exchange.FrozenExchange;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Stores the exchange as a month's close finds it, so that no later change moves that month. */
public record MonthFreezer(Clock clock, Exchanges exchanges, Revisions revisions, ClosedMonthStore closedMonths) {
    /**
     * Makes the month final, and then runs the rest of the close in the same transaction. Checks belong before this,
     * in a transaction that it joins.
     */
    public void freeze(Actor actor, YearMonth month, Runnable rest) {
        actor.requireAdmin();
        Exchanges.State before = exchanges.state();
        exchanges.writeUncached(() -> {
            if (closedMonths.all().stream().anyMatch(closed -> closed.month().equals(month))) {
                throw new Refusal(Message.of("exchange.already-closed", month));
            }
            Exchange exchange =
                    before.revision() == revisions.current().exchange() ? before.exchange() : exchanges.current();
            closedMonths.add(new ClosedMonth(month, clock.instant(), actor.label()), snapshot(exchange, month));
            rest.run();
            return revisions.nextExchange();
        });
        exchanges.forget(month);
    }

    /** Leaves out the contracts that had expired before the month, and the prices after it. */
    private static FrozenExchange snapshot(Exchange exchange, YearMonth month) {
        Market market = exchange.market();
        LocalDate earliest = month.minusMonths(1).atDay(1);
        Contracts live = new Contracts(market.contracts().all().stream()
                .filter(contract -> contract.tradesOn(earliest))
                .toList());
        return new FrozenExchange(
                market.calendar().sessions(),
                live.all(),
                market.asOf(month.atEndOfMonth()).prices().all().stream()
                        .filter(price -> !price.date().isBefore(earliest)
                                || live.byCode(price.contract()).isPresent())
                        .toList(),
                exchange.programs().all().stream()
                        .map(version ->
                                new FrozenExchange.Version(version.number(), version.effectiveFrom(), version.yaml()))
                        .toList(),
                exchange.participants(),
                List.copyOf(exchange.excuses()),
                market.openInterest().all().stream()
                        .filter(position -> YearMonth.from(position.date()).equals(month))
                        .toList());
    }
}
