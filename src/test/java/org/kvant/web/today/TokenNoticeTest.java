package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.store.access.User;
import org.kvant.store.notice.Topic;

class TokenNoticeTest {
    @AutoClose
    final Session session = new Session();

    @Test
    void aTokensOwnUsersAreToldOnceAWeekBeforeItExpires() {
        User trader = session.portal.trader("alder");
        User rival = session.portal.trader("birch");
        User admin = session.portal.admin();
        Tokens tokens = session.portal.access().tokens();
        tokens.create(Actor.SYSTEM, Tokens.Terms.api("alder", 9), "nightly");
        tokens.create(Actor.SYSTEM, Tokens.Terms.api("alder", 7), "trial");
        tokens.create(Actor.SYSTEM, Tokens.Terms.metrics(9), "monitoring");

        session.portal.clock().advance(Duration.ofDays(2).minusMinutes(1));
        assertThat(session.look().told(trader, Topic.TOKEN_EXPIRING)).isEmpty();
        session.portal.clock().advance(Duration.ofMinutes(1));
        session.look().look();

        assertThat(session.told(trader, Topic.TOKEN_EXPIRING))
                .singleElement()
                .asString()
                .contains("nightly", "24 Jun 2026");
        assertThat(session.told(admin, Topic.TOKEN_EXPIRING))
                .singleElement()
                .asString()
                .contains("monitoring");
        assertThat(session.told(rival, Topic.TOKEN_EXPIRING)).isEmpty();
    }
}
