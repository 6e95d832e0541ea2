package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class TokenTermsTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void aTokenWorksToTheEndOfItsDaysAndThenSaysWhyNot() {
        Client alder = portal.signedIn(portal.trader("alder"));
        Client script = holding(alder.follow(alder.post("/tokens", "name", "short", "days", "2"))
                .secret());
        Client lasting = portal.api("alder");

        portal.clock().advance(Duration.ofDays(2).minusMinutes(1));
        assertThat(script.get("/api/v1/live.csv").status()).isEqualTo(200);
        portal.clock().advance(Duration.ofMinutes(1));

        Reply refused = script.get("/api/v1/live.csv");
        assertThat(refused.status()).isEqualTo(401);
        assertThat(refused.body()).contains("has expired");
        assertThat(lasting.get("/api/v1/live.csv").status()).isEqualTo(200);
        assertThat(portal.signedIn(portal.trader("alder")).get("/tokens").body())
                .containsOnlyOnce("Expired");
    }

    @Test
    void daysOutOfRangeMakeNoToken() {
        Client alder = portal.signedIn(portal.trader("alder"));
        for (String days : List.of("0", "-1", "3651", "soon")) {
            assertThat(alder.post("/tokens", "name", "odd", "days", days).status())
                    .isEqualTo(422);
        }
        assertThat(portal.access().tokens().list(Actor.SYSTEM)).isEmpty();
    }

    @Test
    void onlyAnAdminMakesAMetricsToken() {
        assertThat(metricsStatus(portal.signedIn(portal.admin()))).isEqualTo(200);
        assertThat(metricsStatus(portal.signedIn(portal.trader("alder")))).isEqualTo(403);
        assertThat(portal.access().tokens().list(Actor.SYSTEM))
                .extracting(token -> token.metricsOnly())
                .containsExactly(false, true);
    }

    private int metricsStatus(Client user) {
        String secret = user.follow(user.post("/tokens", "name", "monitor", "firm", "*metrics"))
                .secret();
        return holding(secret).get("/metrics").status();
    }

    private Client holding(String secret) {
        return portal.anonymous().header("Authorization", "Bearer " + secret);
    }
}
