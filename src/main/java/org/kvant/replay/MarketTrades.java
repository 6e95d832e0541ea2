package org.kvant.replay;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.kvant.market.Contract;

/** The exchange's anonymous trades, as far as it has supplied them. */
public interface MarketTrades {
    /** The number is unsigned, the price fixed, and the quantity in contracts or shares. */
    record Print(long number, long timeNanos, long price, long quantity) {}

    /** A time of which the exchange has given every trade, both ends included. */
    record Period(long firstNanos, long lastNanos) {}

    List<Period> periods(LocalDate date, Contract contract);

    /** Those from one number to another, both included. */
    void prints(LocalDate date, Contract contract, long first, long last, Consumer<Print> sink);
}
