package org.kvant.service.notice;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.kvant.market.MoscowTime;
import org.kvant.store.access.Token;
import org.kvant.store.access.TokenStore;
import org.kvant.store.notice.Topic;
import org.kvant.text.Message;

/** API tokens in their last week, since a script that stops at night costs a firm its reports. */
public record TokenConditions(TokenStore tokens, Clock clock) {
    private static final Duration WARNING = Duration.ofDays(7);

    List<Condition> find() {
        Instant now = clock.instant();
        List<Condition> found = new ArrayList<>();
        for (Token token : tokens.all()) {
            Instant end = token.expiresAt();
            // Whoever makes one for a week or less knows.
            if (end != null
                    && end.isAfter(now)
                    && !end.minus(WARNING).isAfter(now)
                    && end.minus(WARNING).isAfter(token.createdAt())) {
                found.add(new Condition(
                        Topic.TOKEN_EXPIRING,
                        token.firm(),
                        "token " + token.id() + " " + end,
                        true,
                        () -> Message.of(
                                "notice.token-expiring", token.name(), LocalDate.ofInstant(end, MoscowTime.ZONE)),
                        "/tokens"));
            }
        }
        return found;
    }
}
