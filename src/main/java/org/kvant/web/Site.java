package org.kvant.web;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import java.time.Clock;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.kvant.service.Settings;
import org.kvant.service.access.Firms;
import org.kvant.service.access.UserSessions;
import org.kvant.store.access.User;

/**
 * What all requests share.
 *
 * @param flashes by the visitor's CSRF token
 * @param assetVersion new at each start, so that browsers may cache styles and scripts for good
 */
public record Site(
        Settings settings,
        UserSessions sessions,
        Firms firms,
        TemplateEngine templates,
        List<MenuItem> menu,
        ToLongFunction<User> unread,
        Cache<String, List<Flash>> flashes,
        String assetVersion) {
    public static Site of(Settings settings, Clock clock, UserSessions sessions, Firms firms, List<Feature> features) {
        return new Site(
                settings,
                sessions,
                firms,
                TemplateEngine.createPrecompiled(ContentType.Html),
                features.stream()
                        .flatMap(feature -> feature.menu().stream())
                        .sorted(Comparator.comparingInt(MenuItem::order))
                        .toList(),
                user -> features.stream()
                        .mapToLong(feature -> feature.unread(user))
                        .sum(),
                Caffeine.newBuilder()
                        .maximumSize(10_000)
                        .expireAfterWrite(Duration.ofMinutes(5))
                        .build(),
                Long.toString(clock.millis(), Character.MAX_RADIX));
    }
}
