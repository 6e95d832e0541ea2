package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.TestPortal.PASSWORD;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.kvant.store.access.User;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.Urls;

class SignInTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private final User user = PORTAL.trader("alder");

    @BeforeEach
    void forgetWrongGuesses() {
        PORTAL.clock().advance(Duration.ofDays(1));
    }

    @Test
    void signingInRotatesTheSessionAndSigningOutEndsIt() {
        Client client = PORTAL.anonymous();
        client.get("/login");
        Client before = copyOf(client);
        client.signIn(" Alder.Trader ", PASSWORD);
        Client after = copyOf(client);
        assertThat(signedIn(before)).isFalse();
        assertThat(signedIn(after)).isTrue();
        client.post("/logout");
        assertThat(signedIn(after)).isFalse();
    }

    @Test
    void aSessionSurvivesARestart() {
        Client client = PORTAL.signedIn(user);
        PORTAL.restart();
        assertThat(signedIn(client)).isTrue();
    }

    @Test
    void aSessionEndsWhenIdleAndAtTheEndOfItsLife() {
        Client idle = PORTAL.signedIn(user);
        Client busy = PORTAL.signedIn(user);
        for (int hours = 1; hours <= 18; hours++) {
            PORTAL.clock().advance(Duration.ofHours(1));
            assertThat(signedIn(busy)).as("after %d hours", hours).isEqualTo(hours < 18);
            if (hours == 2) {
                assertThat(signedIn(idle)).isFalse();
            }
        }
    }

    @Test
    void aPageViewWritesNothing() {
        Client client = PORTAL.signedIn(user);
        var started = PORTAL.clock().instant();
        PORTAL.clock().advance(Duration.ofMinutes(1));
        client.get("/account");
        assertThat(PORTAL.access()
                        .sessions()
                        .resume(client.cookies().get("kvant-session"))
                        .orElseThrow()
                        .seenAt())
                .isEqualTo(started);
    }

    @Test
    void anUnknownLoginIsAnsweredAndThrottledLikeAKnownOne() {
        Client client = PORTAL.anonymous();
        for (int guess = 0; guess < 6; guess++) {
            Reply known = client.post("/login", "login", user.login(), "password", "wrong");
            Reply unknown = client.post("/login", "login", "no.such.user", "password", "wrong");
            assertThat(known.status()).isEqualTo(guess < 5 ? 422 : 429).isEqualTo(unknown.status());
            assertThat(unknown.body().replace("no.such.user", user.login())).isEqualTo(known.body());
        }
        client.header("X-Forwarded-For", "192.0.2.1");
        assertThat(client.post("/login", "login", user.login(), "password", PASSWORD)
                        .status())
                .isEqualTo(429);
        PORTAL.clock().advance(Duration.ofMinutes(1));
        assertThat(signedIn(client.signIn(user.login(), PASSWORD))).isTrue();
    }

    @Test
    void manyAtOnceAreThrottledOnlyWhenWrong() {
        assertThat(atOnce(PASSWORD)).containsOnly(303);
        assertThat(atOnce("wrong"))
                .containsOnly(422, 429)
                .filteredOn(status -> status == 422)
                .hasSizeBetween(5, 6);
    }

    private List<Integer> atOnce(String password) {
        return IntStream.range(0, 10)
                .mapToObj(any -> CompletableFuture.supplyAsync(
                        () -> PORTAL.anonymous()
                                .post("/login", "login", user.login(), "password", password)
                                .status(),
                        job -> new Thread(job).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    @Test
    void signingInReturnsToThePageAskedForButNeverToAnotherSite() {
        Client client = PORTAL.anonymous();
        assertThat(signInAt(client, client.get("/tokens?a=b%20c").location())).isEqualTo("/tokens?a=b%20c");
        for (String next : List.of(
                "//other.example", "https://other.example", "/\\other.example", "/\t/other.example", "/a\r\nX: 1")) {
            assertThat(signInAt(client, Urls.with("/login", "next", next))).isEqualTo("/");
        }
    }

    private String signInAt(Client client, String path) {
        return client.post(path, "login", user.login(), "password", PASSWORD).location();
    }

    @Test
    void changingThePasswordNeedsTheOldOneAndEndsOtherSessions() {
        User changer = PORTAL.trader("birch");
        Client client = PORTAL.signedIn(changer);
        Client elsewhere = PORTAL.signedIn(changer);
        String fresh = " три Случайных слова ";
        assertThat(change(client, "wrong", fresh, fresh).body())
                .contains("The password is wrong")
                .doesNotContain(fresh);
        assertThat(change(client, PASSWORD, fresh, "other").body()).contains("differ");
        assertThat(change(client, PASSWORD, "eleven char", "eleven char").body())
                .contains("12 to 128");
        for (String weak : List.of(
                "aaaaaaaaaaaaaa",
                "Password12345!",
                "birch.trader2026",
                "qwerty123456",
                "iloveyouforever",
                "1qaz2wsx3edc",
                "manchesterunited")) {
            assertThat(change(client, PASSWORD, weak, weak).body()).contains("too easy");
        }
        assertThat(client.follow(change(client, PASSWORD, fresh, fresh)).body()).contains("Password changed");
        assertThat(signedIn(elsewhere)).isFalse();
        assertThat(elsewhere
                        .post("/login", "login", changer.login(), "password", fresh.strip())
                        .status())
                .isEqualTo(422);
        elsewhere.signIn(changer.login(), fresh);
        assertThat(PORTAL.stores().users().passwordHash(changer.id()).orElseThrow())
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");

        client.post("/account/sessions/end", "current", fresh);
        assertThat(List.of(signedIn(client), signedIn(elsewhere))).containsExactly(true, false);
    }

    private static Reply change(Client client, String current, String password, String repeat) {
        return client.post("/account/password", "current", current, "password", password, "repeat", repeat);
    }

    private static boolean signedIn(Client client) {
        return client.get("/account").status() == 200;
    }

    private static Client copyOf(Client client) {
        Client copy = PORTAL.anonymous();
        copy.cookies().putAll(client.cookies());
        return copy;
    }
}
