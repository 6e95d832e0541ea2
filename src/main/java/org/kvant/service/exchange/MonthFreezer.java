package org.kvant.service.exchange;

import java.time.Clock;
import java.time.YearMonth;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.store.Revisions;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.exchange.ClosedMonthStore;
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
            closedMonths.add(new ClosedMonth(month, clock.instant(), actor.label()), FrozenCopy.of(exchange, month));
            rest.run();
            return revisions.nextExchange();
        });
        exchanges.forget(month);
    }
}
