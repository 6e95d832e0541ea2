package org.kvant.event;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.kvant.market.Contract;

/**
 * All of one firm's reports as one whole: sorted, with a row that stands in two files given once. Accounts are in
 * upper case. Several threads may read at once.
 */
public interface Reports {
    List<String> accounts();

    /** The accounts that have an order row on the date, in any contract. */
    Set<String> accountsWithOrders(LocalDate date);

    /** The time of the last order row, of any account, in the files that report these on the date; 0 if none does. */
    long reachNanos(LocalDate date, List<String> accounts);

    /** The accounts that have a trade row on the date, in any contract. */
    Set<String> accountsWithTrades(LocalDate date);

    /**
     * The date's events. Where the exchange's session began before the date and its orders outlive midnight, the
     * events since that beginning come first.
     */
    void orders(LocalDate date, Contract contract, OrderSink sink);

    /** The date's trades in the order of their unsigned numbers, each number and side once. */
    void trades(LocalDate date, Contract contract, Consumer<Trade> sink);

    /** Spells out a value of {@link OrderEvents#origins()}. */
    Origin origin(long packed);
}
