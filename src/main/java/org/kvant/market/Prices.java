package org.kvant.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;

/** Clearing prices by date and long contract code. */
public final class Prices {
    private final Source source;

    /** Where they are held. Contracts are named by their normalised codes. */
    public interface Source {
        NavigableSet<LocalDate> dates();

        Map<String, Price> on(LocalDate date);

        NavigableMap<LocalDate, Price> history(String code);
    }

    public Prices(Collection<Price> prices) {
        this(new ListedPrices(prices, null));
    }

    public Prices(Source source) {
        this.source = source;
    }

    /** With these in place of any of the same contracts and dates. */
    public Prices with(Collection<Price> prices) {
        return new Prices(new ListedPrices(prices, source));
    }

    /** Those that have a price. */
    public NavigableSet<LocalDate> dates() {
        return source.dates();
    }

    /** By code. */
    public List<Price> on(LocalDate date) {
        return List.copyOf(new TreeMap<>(source.on(date)).values());
    }

    /** By date and code. A portal has too many to ask for them all. */
    public List<Price> all() {
        return dates().stream().flatMap(date -> on(date).stream()).toList();
    }

    public NavigableMap<LocalDate, Price> history(String contract) {
        return Collections.unmodifiableNavigableMap(source.history(Contracts.normalised(contract)));
    }

    public Optional<Price> find(String contract, LocalDate date) {
        return Optional.ofNullable(source.on(date).get(Contracts.normalised(contract)));
    }

    public Optional<BigDecimal> settlement(String contract, LocalDate date) {
        return find(contract, date).map(Price::settlement);
    }

    public Optional<BigDecimal> intraday(String contract, LocalDate date) {
        return find(contract, date).map(Price::intraday);
    }
}
