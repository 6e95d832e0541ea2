package org.kvant.service.desk;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.function.Supplier;
import org.kvant.service.result.MonthView;

/** What is worked out from a month's view, kept as long as that view is. A value must not refer to the view. */
final class MonthCache<K, V> {
    private final LoadingCache<MonthView, Cache<K, V>> byView;

    MonthCache(int mostKept) {
        byView = Caffeine.newBuilder()
                .weakKeys()
                .build(view -> Caffeine.newBuilder().maximumSize(mostKept).build());
    }

    V get(MonthView view, K key, Supplier<V> work) {
        return byView.get(view).get(key, absent -> work.get());
    }
}
