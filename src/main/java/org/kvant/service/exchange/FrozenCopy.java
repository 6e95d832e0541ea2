package org.kvant.service.exchange;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.market.Prices;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.store.exchange.FrozenExchange;

/** The part of the exchange that one month can read. Its size does not depend on how many months came before. */
final class FrozenCopy {
    /** More closes than the test of volatility averages, for previews of a draft that would begin to watch a future. */
    private static final int MONTHS_LOOKED_BACK = 2;

    private final Exchange exchange;
    private final YearMonth month;
    private final List<LocalDate> dates;
    private final Set<Series> obliged = new HashSet<>();
    private final Set<String> watched = new TreeSet<>();

    private record Series(String asset, @Nullable LocalDate expiry) {
        static Series of(Contract contract) {
            return new Series(Contracts.normalised(contract.asset()), contract.expiry());
        }
    }

    private FrozenCopy(Exchange exchange, YearMonth month) {
        this.exchange = exchange;
        this.month = month;
        dates = exchange.market().calendar().datesOf(month);
        for (String program : exchange.programs().ids()) {
            dates.forEach(date -> exchange.obligations().of(program, date).forEach(this::note));
        }
    }

    static FrozenExchange of(Exchange exchange, YearMonth month) {
        FrozenCopy copy = new FrozenCopy(exchange, month);
        Market market = exchange.market();
        LocalDate earliest = month.minusMonths(1).atDay(1);
        return new FrozenExchange(
                market.calendar().sessions(),
                market.contracts().all().stream()
                        .filter(contract -> contract.tradesOn(earliest))
                        .toList(),
                copy.prices(),
                exchange.programs().all().stream()
                        .map(version ->
                                new FrozenExchange.Version(version.number(), version.effectiveFrom(), version.yaml()))
                        .toList(),
                exchange.participants(),
                exchange.excuses().stream()
                        .filter(excuse -> !excuse.date().isBefore(earliest))
                        .toList(),
                market.openInterest().all().stream()
                        .filter(position -> YearMonth.from(position.date()).equals(month))
                        .toList());
    }

    private void note(Obligation obligation) {
        obligation.contract().ifPresent(contract -> {
            obliged.add(Series.of(contract));
            if (obligation.row().relief() != null) {
                watched.add(contract.code());
            }
        });
    }

    /** A volatile period can rest on any earlier close, so a watched contract keeps them all. */
    private List<Price> prices() {
        Prices prices = exchange.market().prices();
        LocalDate from = month.minusMonths(MONTHS_LOOKED_BACK).atDay(1);
        // After a long halt the previous close lies further back.
        LocalDate close = dates.stream()
                .findFirst()
                .flatMap(exchange.market().calendar()::tradingDateBefore)
                .filter(from::isAfter)
                .orElse(from);
        Stream<Price> earlier = watched.stream().flatMap(code -> prices.history(code).headMap(close).values().stream());
        Stream<Price> recent = prices.dates().subSet(close, true, month.atEndOfMonth(), true).stream()
                .flatMap(date -> prices.on(date).stream())
                .filter(this::canBeRead);
        return Stream.concat(earlier, recent).toList();
    }

    /** Of the options, only the series that are obliged. */
    private boolean canBeRead(Price price) {
        return exchange.market()
                .contracts()
                .byCode(price.contract())
                .map(contract -> !contract.kind().isOption() || obliged.contains(Series.of(contract)))
                .orElse(true);
    }
}
