package org.kvant.market;

import java.time.LocalDate;

public record Market(TradingCalendar calendar, Contracts contracts, Prices prices, OpenInterest openInterest) {
    public Market(TradingCalendar calendar, Contracts contracts, Prices prices) {
        this(calendar, contracts, prices, OpenInterest.NONE);
    }

    /** The market as it was known at the end of a date. The calendar and contracts are published ahead. */
    public Market asOf(LocalDate date) {
        return new Market(
                calendar,
                contracts,
                new Prices(prices.all().stream()
                        .filter(price -> !price.date().isAfter(date))
                        .toList()),
                new OpenInterest(openInterest.all().stream()
                        .filter(position -> !position.date().isAfter(date))
                        .toList()));
    }
}
