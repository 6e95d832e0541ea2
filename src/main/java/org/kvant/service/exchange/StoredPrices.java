package org.kvant.service.exchange;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.kvant.market.Price;
import org.kvant.market.Prices;
import org.kvant.store.reference.PriceStore;

/**
 * Reads a date's prices, or a contract's, when they are first asked for. What is kept is kept under its stamps, so it
 * serves every later state of the exchange in which those are the same.
 */
final class StoredPrices {
    /** Two open months. */
    private static final int DAYS_KEPT = 48;

    private static final int HISTORIES_KEPT = 500;
    /** Up to so many changed dates, a history is mended rather than read again. */
    private static final int MOST_MENDED = 3;

    private final PriceStore store;
    private final Cache<Long, PriceStore.Day> days =
            Caffeine.newBuilder().maximumSize(DAYS_KEPT).softValues().build();
    private final Cache<String, PriceStore.History> histories =
            Caffeine.newBuilder().maximumSize(HISTORIES_KEPT).softValues().build();

    StoredPrices(PriceStore store) {
        this.store = store;
    }

    /** As the caller's transaction sees them. */
    Prices current() {
        return new Prices(new Stamped(store.stamps()));
    }

    private final class Stamped implements Prices.Source {
        private final NavigableMap<LocalDate, Long> stamps;

        /** Dates that changed before they were read. This state is then out of date, and so is all that is made of it. */
        private final Map<LocalDate, PriceStore.Day> overtaken = new ConcurrentHashMap<>();

        Stamped(NavigableMap<LocalDate, Long> stamps) {
            this.stamps = stamps;
        }

        @Override
        public NavigableSet<LocalDate> dates() {
            return Collections.unmodifiableNavigableSet(stamps.navigableKeySet());
        }

        @Override
        public Map<String, Price> on(LocalDate date) {
            Long stamp = stamps.get(date);
            if (stamp == null) {
                return Map.of();
            }
            PriceStore.Day day = overtaken.getOrDefault(date, days.getIfPresent(stamp));
            return (day == null ? read(date, stamp) : day).prices();
        }

        @Override
        public NavigableMap<LocalDate, Price> history(String code) {
            PriceStore.History known = histories.getIfPresent(code);
            List<LocalDate> changed = known == null ? List.of() : changedSince(known);
            if (known == null || changed.size() > MOST_MENDED) {
                known = store.history(code);
                changed = changedSince(known);
            }
            NavigableMap<LocalDate, Price> prices = changed.isEmpty() ? known.prices() : new TreeMap<>(known.prices());
            changed.forEach(date -> prices.compute(date, (key, old) -> on(date).get(code)));
            histories.put(code, new PriceStore.History(stamps, prices));
            return prices;
        }

        private List<LocalDate> changedSince(PriceStore.History history) {
            return history.stamps().equals(stamps)
                    ? List.of()
                    : Stream.concat(stamps.keySet().stream(), history.stamps().keySet().stream())
                            .filter(date -> !Objects.equals(
                                    stamps.get(date), history.stamps().get(date)))
                            .distinct()
                            .toList();
        }

        private PriceStore.Day read(LocalDate date, Long stamp) {
            PriceStore.Day day = store.on(date);
            // This thread's transaction may be older than the state, or may yet be rolled back.
            if (!stamp.equals(day.stamp())) {
                day = store.latestOn(date);
            }
            if (stamp.equals(day.stamp())) {
                days.put(stamp, day);
            } else {
                overtaken.put(date, day);
            }
            return day;
        }
    }
}
