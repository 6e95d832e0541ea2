package org.kvant.event;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.market.Contract;

/**
 * Reports as they stood at a moment: without the rows after it.
 *
 * @param tradesAfterNanos the trades up to this moment are left out too, having been counted before
 */
public record ReportsUntil(Reports reports, long tradesAfterNanos, long momentNanos) implements Reports {
    @Override
    public void orders(LocalDate date, Contract contract, OrderSink sink) {
        reports.orders(date, contract, new OrderSink() {
            @Override
            public void accept(OrderEvents events) {
                while (events.size > 0 && events.times()[events.size - 1] > momentNanos) {
                    events.size--;
                }
                if (events.size > 0) {
                    sink.accept(events);
                }
            }

            @Override
            public void clear(long timeNanos) {
                if (timeNanos <= momentNanos) {
                    sink.clear(timeNanos);
                }
            }
        });
    }

    @Override
    public void trades(LocalDate date, Contract contract, Consumer<Trade> sink) {
        reports.trades(date, contract, trade -> {
            if (trade.timeNanos() > tradesAfterNanos && trade.timeNanos() <= momentNanos) {
                sink.accept(trade);
            }
        });
    }

    @Override
    public List<String> accounts() {
        return reports.accounts();
    }

    @Override
    public Set<String> accountsWithOrders(LocalDate date) {
        return reports.accountsWithOrders(date);
    }

    @Override
    public long reachNanos(LocalDate date, List<String> accounts) {
        return Math.min(momentNanos, reports.reachNanos(date, accounts));
    }

    @Override
    public Set<String> accountsWithTrades(LocalDate date) {
        return reports.accountsWithTrades(date);
    }

    @Override
    public Origin origin(long packed) {
        return reports.origin(packed);
    }
}
