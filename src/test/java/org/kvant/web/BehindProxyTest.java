package org.kvant.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Settings;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class BehindProxyTest {
    private static final int REQUESTS_PER_MINUTE = 6;

    @AutoClose
    static final TestPortal PORTAL = new TestPortal(new Settings(
            Settings.Limits.DEFAULT,
            Settings.DEFAULT.firmQuotaBytes(),
            Settings.DEFAULT.cacheBytes(),
            Settings.DEFAULT.workers(),
            false,
            new Settings.Web(
                    URI.create("https://kvant.example/"),
                    Set.of(InetAddress.getLoopbackAddress()),
                    Duration.ofHours(1),
                    Duration.ofHours(2),
                    REQUESTS_PER_MINUTE),
            Settings.Outgoing.NONE));

    @Test
    void httpsMakesCookiesSecureAndLinksPublic() {
        Reply login = PORTAL.anonymous().get("/login");
        assertThat(login.header("Set-Cookie"))
                .startsWith("__Host-")
                .contains("Secure", "HttpOnly", "SameSite=Lax", "Path=/");
        assertThat(login.header("Strict-Transport-Security")).startsWith("max-age=31536000");
        Client admin = PORTAL.signedIn(PORTAL.admin());
        Reply invited = admin.follow(admin.post("/admin/users", "firm", "*", "login", "second", "name", "Second"));
        assertThat(invited.secret()).startsWith("https://kvant.example/welcome?key=");
    }

    @Test
    void onlyTheProxysOwnEntryIsBelieved() {
        Client admin = from("198.51.100.1, 192.0.2.7").signIn(PORTAL.admin().login(), TestPortal.PASSWORD);
        assertThat(admin.get("/account").body()).contains("192.0.2.7").doesNotContain("198.51.100.1");
    }

    @Test
    void wrongPasswordsFromOneAddressDoNotLockOutAnother() {
        String login = PORTAL.trader("cedar").login();
        Client guesser = from("192.0.2.8");
        for (int guess = 0; guess < 40; guess++) {
            assertThat(guesser.post("/login", "login", login, "password", "wrong")
                            .status())
                    .isEqualTo(guess < 5 ? 422 : 429);
        }
        from("192.0.2.9").signIn(login, TestPortal.PASSWORD);
    }

    @Test
    void aFirmsUsersShareOneRateLimitWhichTouchesNoOtherFirm() {
        Client first = PORTAL.signedIn(PORTAL.trader("alder"));
        Client second = PORTAL.signedIn(PORTAL.user("alder", "alder.second"));
        for (int request = 0; request < REQUESTS_PER_MINUTE; request++) {
            assertThat(first.get("/account").status()).isEqualTo(200);
        }
        Reply refused = second.get("/account");
        assertThat(refused.status()).isEqualTo(429);
        assertThat(PORTAL.api("alder").get("/metrics").status()).isEqualTo(429);
        assertThat(PORTAL.signedIn(PORTAL.trader("birch")).get("/account").status())
                .isEqualTo(200);
        PORTAL.clock().advance(Duration.ofSeconds(Long.parseLong(refused.header("Retry-After"))));
        assertThat(second.get("/account").status()).isEqualTo(200);
    }

    private static Client from(String forwardedFor) {
        return PORTAL.anonymous().header("X-Forwarded-For", forwardedFor);
    }
}
