package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.TestPortal.PASSWORD;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.kvant.service.Actor;
import org.kvant.service.access.Totp;
import org.kvant.store.access.User;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class SecondFactorTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private User user;
    private Client owner;
    private String secret;
    private List<String> recovery;

    @BeforeEach
    void enrol(TestInfo test) {
        user = PORTAL.user("alder", test.getTestMethod().orElseThrow().getName());
        owner = PORTAL.signedIn(user);
        secret = owner.get("/account/two-factor").find("name=\"secret\" value=\"(\\w+)\"");
        assertThat(enable("mistyped").body()).contains("The code is wrong", secret);
        recovery = owner.follow(enable(code())).secret().lines().toList();
        PORTAL.clock().advance(Duration.ofSeconds(30));
    }

    @Test
    void codesAreThoseOfTheStandard() {
        assertThat(Totp.code("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", Instant.ofEpochSecond(1111111109)))
                .isEqualTo("081804");
    }

    @Test
    void thePasswordAloneOpensNothingAndACodeWorksOnce() {
        Client client = afterPassword();
        assertThat(client.get("/account").location()).startsWith("/login");
        assertThat(client.post("/login/code?next=/tokens", "code", code()).location())
                .isEqualTo("/tokens");
        assertThat(client.get("/account").status()).isEqualTo(200);
        assertThat(signInWith(code())).isEqualTo(422);
    }

    @Test
    void aCodeAndTheWaitForItExpire() {
        String old = code();
        PORTAL.clock().advance(Duration.ofSeconds(60));
        assertThat(signInWith(old)).isEqualTo(422);
        Client slow = afterPassword();
        PORTAL.clock().advance(Duration.ofMinutes(5));
        assertThat(slow.post("/login/code", "code", code()).location()).isEqualTo("/login");
    }

    @Test
    void guessingCodesIsThrottledAcrossSignIns() {
        for (int guess = 0; guess < 5; guess++) {
            assertThat(signInWith("wrong")).isEqualTo(422);
        }
        assertThat(signInWith(code())).isEqualTo(429);
    }

    @Test
    void aRecoveryCodeWorksOnceAndUntilReplaced() {
        assertThat(recovery).hasSize(10).doesNotHaveDuplicates();
        assertThat(signInWith(recovery.get(0).toLowerCase())).isEqualTo(303);
        assertThat(signInWith(recovery.get(0))).isEqualTo(422);
        assertThat(owner.get("/account").body())
                .contains("9 recovery codes left")
                .doesNotContain(recovery.get(1));
        String renewed = owner.follow(owner.post("/account/two-factor/change", "current", PASSWORD, "code", code()))
                .secret();
        assertThat(signInWith(recovery.get(1))).isEqualTo(422);
        assertThat(signInWith(renewed.lines().findFirst().orElseThrow())).isEqualTo(303);
    }

    @Test
    void aFactorIsChangedOnlyWithItsOwnCode() {
        assertThat(owner.post("/account/two-factor/change", "disable", "on", "current", PASSWORD, "code", "wrong")
                        .status())
                .isEqualTo(422);
        String other = Totp.freshSecret();
        owner.post(
                "/account/two-factor",
                "secret",
                other,
                "current",
                PASSWORD,
                "code",
                Totp.code(other, PORTAL.clock().instant()));
        assertThat(owner.post("/account/two-factor/change", "disable", "on", "current", PASSWORD, "code", code())
                        .status())
                .isEqualTo(303);
        assertThat(PORTAL.signedIn(user).get("/tokens").status()).isEqualTo(200);
    }

    @Test
    void aPasswordResetDoesNotGetRoundIt() {
        String link = PORTAL.access()
                .userAccess()
                .resetPassword(Actor.SYSTEM, user.id())
                .path();
        Client client = PORTAL.anonymous();
        client.post(link, "password", PASSWORD, "repeat", PASSWORD);
        assertThat(client.get("/account").status()).isEqualTo(303);
        assertThat(afterPassword().get("/account").status()).isEqualTo(303);
    }

    @Test
    void whenRequiredALostFactorMustBeSetUpAgainFirst() {
        Client admin = PORTAL.signedIn(PORTAL.admin());
        admin.post("/admin/users/" + user.id() + "/require-two-factor");
        admin.post("/admin/users/" + user.id() + "/remove-two-factor");
        assertThat(owner.get("/account").status()).isEqualTo(303);
        owner = PORTAL.signedIn(user);
        assertThat(owner.get("/tokens").location()).isEqualTo("/account/two-factor");
        assertThat(owner.post("/tokens", "name", "early").location()).isEqualTo("/account/two-factor");
        enable(code());
        assertThat(owner.get("/tokens").body()).contains("No tokens");
    }

    private Reply enable(String code) {
        return owner.post("/account/two-factor", "secret", secret, "code", code, "current", PASSWORD);
    }

    private String code() {
        return Totp.code(secret, PORTAL.clock().instant());
    }

    private Client afterPassword() {
        Client client = PORTAL.anonymous();
        assertThat(client.post("/login", "login", user.login(), "password", PASSWORD)
                        .location())
                .isEqualTo("/login/code");
        return client;
    }

    private int signInWith(String code) {
        return afterPassword().post("/login/code", "code", code).status();
    }
}
