package org.kvant.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Clearing prices by long contract code and date. */
public final class Prices {
    private final Map<String, NavigableMap<LocalDate, Price>> byContract = new TreeMap<>();

    public Prices(Collection<Price> prices) {
        for (Price price : prices) {
            byContract
                    .computeIfAbsent(Contracts.normalised(price.contract()), code -> new TreeMap<>())
                    .put(price.date(), price);
        }
    }

    public List<Price> all() {
        return byContract.values().stream()
                .flatMap(history -> history.values().stream())
                .toList();
    }

    public NavigableMap<LocalDate, Price> history(String contract) {
        return Collections.unmodifiableNavigableMap(
                byContract.getOrDefault(Contracts.normalised(contract), Collections.emptyNavigableMap()));
    }

    public Optional<BigDecimal> settlement(String contract, LocalDate date) {
        return Optional.ofNullable(history(contract).get(date)).map(Price::settlement);
    }

    public Optional<BigDecimal> intraday(String contract, LocalDate date) {
        return Optional.ofNullable(history(contract).get(date)).map(Price::intraday);
    }
}
