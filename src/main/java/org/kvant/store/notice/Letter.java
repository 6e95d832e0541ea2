package org.kvant.store.notice;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A message on its way out.
 *
 * @param id the same at every try, so that its receiver can tell a repeat
 * @param nextTry none once it has been given up
 */
public record Letter(
        String id,
        long userId,
        Channel channel,
        String address,
        String subject,
        String body,
        Instant madeAt,
        int tries,
        @Nullable Instant nextTry,
        @Nullable String error) {

    public static Letter of(OutboxStore.Route route, String address, String subject, String body, Instant now) {
        return new Letter(
                UUID.randomUUID().toString(),
                route.userId(),
                route.channel(),
                address,
                subject,
                body,
                now,
                0,
                now,
                null);
    }
}
