package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.event.OrderEvent;
import org.kvant.event.OrderSink;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Trade;
import org.kvant.market.Contract;

/** Order events of one contract, in the order given; an event's line is its place in the list. */
record ListedReports(List<SlowBook.Event> events) implements Reports {
    @Override
    public List<String> accounts() {
        return List.of("A1", "A2", "NOT-ENROLLED");
    }

    @Override
    public Set<String> accountsWithOrders(LocalDate date) {
        return Set.copyOf(accounts());
    }

    @Override
    public Set<String> accountsWithTrades(LocalDate date) {
        return Set.of();
    }

    @Override
    public void orders(LocalDate date, Contract contract, OrderSink sink) {
        OrderEvent reused = new OrderEvent();
        for (SlowBook.Event event : events) {
            reused.timeNanos = event.time();
            reused.account = event.account();
            reused.orderId = event.order();
            reused.side = event.side();
            reused.action = event.action();
            reused.type = event.type();
            reused.price = event.price();
            reused.quantity = event.quantity();
            reused.line++;
            sink.accept(reused);
        }
    }

    @Override
    public void trades(LocalDate date, Contract contract, Consumer<Trade> sink) {}

    @Override
    public Origin origin(int file, long line) {
        return new Origin("1", "orders.csv", line);
    }
}
