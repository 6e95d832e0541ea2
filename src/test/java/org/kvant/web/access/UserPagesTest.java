package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.testing.TestPortal.PASSWORD;

import java.time.Duration;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.app.AccessWiring;
import org.kvant.service.Actor;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.access.Tokens;
import org.kvant.service.access.UserAccess;
import org.kvant.store.access.Token;
import org.kvant.store.access.User;
import org.kvant.store.audit.AuditQuery;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class UserPagesTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private final AccessWiring access = PORTAL.access();
    private final Client admin = PORTAL.signedIn(PORTAL.admin());

    @Test
    void anInvitationSetsAPasswordOnce() {
        PORTAL.firm("alder");
        Reply invited = admin.post("/admin/firms/alder/users", "login", "New@Alder.example", "name", "New");
        String link = linkOn(invited);
        assertThat(admin.follow(invited).body()).doesNotContain(link);
        Client guest = PORTAL.anonymous();
        assertThat(guest.post("/login", "login", "new@alder.example", "password", "")
                        .status())
                .isEqualTo(422);
        assertThat(choose(link, "short").status()).isEqualTo(422);
        assertThat(choose(link, PASSWORD).location()).isEqualTo("/login");
        assertThat(choose(link, "another made-up phrase").body()).contains("has been used");
        assertThat(guest.signIn("new@alder.example", PASSWORD)
                        .get("/admin/users")
                        .status())
                .isEqualTo(403);
    }

    @Test
    void anAdminIsInvitedOnlyOnPurposeAndNoLoginTwice() {
        assertThat(admin.post("/admin/users", "login", "second", "name", "Second")
                        .status())
                .isEqualTo(422);
        assertThat(admin.post("/admin/users", "firm", "*", "login", "ADMIN", "name", "Twin")
                        .body())
                .contains("is taken");
        choose(
                linkOn(admin.post("/admin/users", "firm", "*", "login", "second", "name", "Second", "totp", "on")),
                PASSWORD);
        assertThat(PORTAL.anonymous()
                        .signIn("second", PASSWORD)
                        .get("/admin/users")
                        .location())
                .isEqualTo("/account/two-factor");
    }

    @Test
    void aResetVoidsThePasswordAndItsLinkIsReplacedOrExpires() {
        User user = PORTAL.trader("birch");
        Client session = PORTAL.signedIn(user);
        String first = linkOn(act(user, "reset"));
        assertThat(session.get("/account").status()).isEqualTo(303);
        assertThat(session.post("/login", "login", user.login(), "password", PASSWORD)
                        .status())
                .isEqualTo(422);
        String second = linkOn(act(user, "reset"));
        assertThat(session.get(first).status()).isEqualTo(400);
        PORTAL.clock().advance(Duration.ofHours(47));
        assertThat(session.get(second).status()).isEqualTo(200);
        PORTAL.clock().advance(Duration.ofHours(1));
        assertThat(session.get(second).status()).isEqualTo(400);
    }

    @Test
    void disablingEndsSessionsLinksAndTheUsersOwnTokens() {
        User user = PORTAL.trader("cedar");
        Client session = PORTAL.signedIn(user);
        String own = session.follow(session.post("/tokens", "name", "own")).secret();
        String firms = access.tokens().create(Actor.SYSTEM, Tokens.Terms.api("cedar", null), "nightly");
        act(user, "disable");
        assertThat(session.get("/account").status()).isEqualTo(303);
        assertThat(session.post("/login", "login", user.login(), "password", PASSWORD)
                        .body())
                .contains("password is wrong");
        assertThat(access.tokens().find(own)).isEmpty();
        assertThat(access.tokens().find(firms)).isPresent();
        act(user, "enable");
        assertThat(session.get("/account").status()).isEqualTo(303);
        session.signIn(user.login(), PASSWORD);

        String link = linkOn(act(user, "reset"));
        act(user, "disable");
        assertThat(session.get(link).status()).isEqualTo(400);
    }

    @Test
    void anAdminCannotLockThemselvesOut() {
        assertThat(List.of("disable", "reset", "remove-two-factor"))
                .allSatisfy(
                        action -> assertThat(act(PORTAL.admin(), action).body()).contains("your own account"));
    }

    @Test
    void aFirmSeesAndRevokesItsOwnTokensAlone() {
        Client elm = PORTAL.signedIn(PORTAL.trader("elm"));
        Client fir = PORTAL.signedIn(PORTAL.trader("fir"));
        String secret = elm.follow(elm.post("/tokens", "name", "elm's script", "firm", "*"))
                .secret();
        assertThat(access.tokens().find(secret).orElseThrow().firm()).isEqualTo("elm");
        Token token = access.tokens().list(Actor.of(PORTAL.trader("elm"))).get(0);
        assertThat(elm.get("/tokens").body()).contains("elm's script").doesNotContain(secret);
        assertThat(fir.get("/tokens").body() + fir.get("/tokens?export=csv").body())
                .doesNotContain("elm's");
        assertThat(fir.post("/tokens/" + token.id() + "/revoke").status()).isEqualTo(404);
        assertThat(elm.post("/tokens/" + token.id() + "/revoke").status()).isEqualTo(303);
        assertThat(access.tokens().find(secret)).isEmpty();
    }

    @Test
    void servicesCheckPermissionThemselves() {
        User user = PORTAL.trader("hazel");
        Actor firm = Actor.of(user);
        UserAccess users = access.userAccess();
        assertThat(List.<ThrowingCallable>of(
                        () -> users.invite(firm, "hazel", "friend", "Friend", false, false),
                        () -> users.resetPassword(firm, PORTAL.admin().id()),
                        () -> access.users().requireTotp(firm, user.id(), false),
                        () -> access.firms().addAccounts(firm, "hazel", List.of("H1")),
                        () -> access.tokens().create(firm, Tokens.Terms.api(null, null), "admin's"),
                        () -> access.audit().search(firm, AuditQuery.ALL, 0, 1)))
                .allSatisfy(call -> assertThatThrownBy(call).isInstanceOf(Forbidden.class));
        PORTAL.firm("alder");
        assertThatThrownBy(() -> access.firms().accounts(firm, "alder")).isInstanceOf(NotFound.class);
        assertThatThrownBy(() -> access.tokens().create(firm, Tokens.Terms.api("alder", null), "rival's"))
                .isInstanceOf(NotFound.class);
    }

    private Reply act(User user, String action) {
        return admin.post("/admin/users/" + user.id() + "/" + action);
    }

    private String linkOn(Reply redirect) {
        return admin.follow(redirect).secret().replace(PORTAL.url(""), "");
    }

    private static Reply choose(String link, String password) {
        return PORTAL.anonymous().post(link, "password", password, "repeat", password);
    }
}
