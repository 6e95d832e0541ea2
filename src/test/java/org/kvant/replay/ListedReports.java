package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Trade;
import org.kvant.market.Contract;

/** Order events of one contract, in the order given; an event's line is its place in the list. */
record ListedReports(List<SlowBook.Event> events) implements Reports {
    /** So few that a batch often ends within a timestamp. */
    private static final int BATCH_EVENTS = 7;

    @Override
    public List<String> accounts() {
        return List.of("A1", "A2", "NOT-ENROLLED");
    }

    @Override
    public Set<String> accountsWithOrders(LocalDate date) {
        return Set.copyOf(accounts());
    }

    @Override
    public long reachNanos(LocalDate date, List<String> accounts) {
        return events.isEmpty() ? 0 : events.get(events.size() - 1).time();
    }

    @Override
    public Set<String> accountsWithTrades(LocalDate date) {
        return Set.of();
    }

    @Override
    public void orders(LocalDate date, Contract contract, OrderSink sink) {
        OrderEvents batch = new OrderEvents();
        batch.reserve(BATCH_EVENTS);
        int line = 0;
        for (SlowBook.Event event : events) {
            int at = batch.size++;
            batch.times()[at] = event.time();
            batch.accounts()[at] = event.account();
            batch.orders()[at] = event.order();
            batch.kinds()[at] = EventKind.of(event.action(), event.side(), event.type());
            batch.prices()[at] = event.price();
            batch.quantities()[at] = event.quantity();
            batch.origins()[at] = ++line;
            if (batch.size == BATCH_EVENTS || line == events.size()) {
                sink.accept(batch);
                batch.size = 0;
            }
        }
    }

    @Override
    public void trades(LocalDate date, Contract contract, Consumer<Trade> sink) {}

    @Override
    public Origin origin(long line) {
        return new Origin("1", "orders.csv", line);
    }
}
