package org.kvant.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Prices in memory, laid over others if there are any. */
final class ListedPrices implements Prices.Source {
    private final Map<LocalDate, Map<String, Price>> byDate = new HashMap<>();
    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final Prices.@Nullable Source under;

    ListedPrices(Collection<Price> prices, Prices.@Nullable Source under) {
        this.under = under;
        for (Price price : prices) {
            byDate.computeIfAbsent(price.date(), date -> new HashMap<>(beneath(date)))
                    .put(Contracts.normalised(price.contract()), price);
        }
        dates.addAll(byDate.keySet());
        if (under != null) {
            dates.addAll(under.dates());
        }
    }

    @Override
    public NavigableSet<LocalDate> dates() {
        return Collections.unmodifiableNavigableSet(dates);
    }

    @Override
    public Map<String, Price> on(LocalDate date) {
        Map<String, Price> listed = byDate.get(date);
        return listed == null ? beneath(date) : listed;
    }

    @Override
    public NavigableMap<LocalDate, Price> history(String code) {
        NavigableMap<LocalDate, Price> history = under == null ? new TreeMap<>() : new TreeMap<>(under.history(code));
        byDate.forEach((date, prices) -> {
            Price price = prices.get(code);
            if (price != null) {
                history.put(date, price);
            }
        });
        return history;
    }

    private Map<String, Price> beneath(LocalDate date) {
        return under == null ? Map.of() : under.on(date);
    }
}
