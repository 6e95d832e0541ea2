package org.kvant.web.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.store.access.User;
import org.kvant.testing.Client;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;
import org.kvant.web.Access;
import org.kvant.web.Route;

class ReadOnlyTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void everyPostButOnesOwnAccountsIsRefusedAndEveryPageOpensAsBefore() {
        WorkedMonth.fill(portal);
        Client admin = portal.signedIn(portal.admin());
        for (User user : List.of(portal.user(null, "auditor"), portal.user("alder", "alder.viewer"))) {
            Client client = portal.signedIn(user);
            List<Integer> before = routes("GET")
                    .map(route -> client.get(filled(route)).status())
                    .toList();
            admin.follow(admin.post("/admin/users/" + user.id() + "/make-read-only"));

            assertThat(routes("GET").map(route -> client.get(filled(route)).status()))
                    .containsExactlyElementsOf(before);
            assertThat(routes("POST")
                            .filter(route -> !route.path().startsWith("/account")
                                    && !route.path().equals("/logout")))
                    .hasSizeGreaterThan(50)
                    .allSatisfy(route -> assertThat(client.post(filled(route)).status())
                            .as(route.path())
                            .isEqualTo(403));
            assertThat(client.get("/tokens").body())
                    .contains("Read-only access", "<fieldset class=\"form\" disabled>")
                    .doesNotContain("/revoke");
            client.follow(client.post(
                    "/account/password",
                    "current",
                    TestPortal.PASSWORD,
                    "password",
                    "another made-up phrase",
                    "repeat",
                    "another made-up phrase"));
        }
    }

    @Test
    void theRoleIsGivenAtTheInvitationAndTakesAUsersTokensWithIt() {
        Client admin = portal.signedIn(portal.admin());
        admin.post("/admin/users", "firm", "*", "login", "auditor", "name", "Auditor", "read-only", "on");
        assertThat(admin.get("/admin/users?export=csv&q=AUDIT").body().lines().skip(1))
                .singleElement()
                .asString()
                .endsWith("Read-only");
        assertThat(admin.post("/admin/users/" + portal.admin().id() + "/make-read-only")
                        .status())
                .isEqualTo(422);

        User trader = portal.trader("alder");
        String token = portal.access().tokens().create(Actor.of(trader), Tokens.Terms.api("alder", null), "own");
        admin.post("/admin/users/" + trader.id() + "/make-read-only");
        assertThat(portal.access().tokens().find(token)).isEmpty();
        admin.post("/admin/users/" + trader.id() + "/give-full-rights");
        assertThat(portal.signedIn(trader).post("/tokens", "name", "again").status())
                .isEqualTo(303);
    }

    private Stream<Route> routes(String method) {
        return portal.application().portal().routes().stream()
                .filter(route -> route.method().equals(method)
                        && route.access() != Access.PUBLIC
                        && !route.access().byToken());
    }

    private static String filled(Route route) {
        return route.path().replace("{month}", "2026-06").replaceAll("[{<]\\w+[}>]", "1");
    }
}
