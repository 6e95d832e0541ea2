package org.kvant.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** Tries every route of the real application as someone whom its rule keeps out. */
class RouteAccessTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    @Test
    void theServerHasNoRouteButThoseDeclaredWithARule() {
        assertThat(PORTAL.application().portal().registered())
                .containsExactlyInAnyOrderElementsOf(
                        routes(any -> true).stream().map(RouteAccessTest::name).toList());
    }

    @Test
    void onlyTheseRoutesArePublic() {
        assertThat(routes(route -> route.access() == Access.PUBLIC))
                .map(Route::path)
                .containsOnly("/login", "/login/code", "/welcome", "/preferences", "/healthz");
    }

    @Test
    void aPathTellsItsRule() {
        assertThat(routes(route -> route.path().startsWith("/admin")))
                .allMatch(route -> route.access() == Access.ADMIN);
        assertThat(routes(route -> route.path().startsWith("/api/")))
                .allMatch(route -> route.access().byToken());
    }

    @Test
    void nobodyIsSentToSignIn() {
        Client nobody = PORTAL.anonymous();
        Client script = PORTAL.api(null);
        assertThat(routes(RouteAccessTest::needsSession)).isNotEmpty().allSatisfy(route -> {
            assertThat(attempt(nobody, route).location()).startsWith("/login");
            assertThat(attempt(script, route).location()).startsWith("/login");
        });
    }

    @Test
    void theApiTakesAValidTokenAndNothingElse() {
        Predicate<Route> api = route -> route.access().byToken();
        assertStatus(401, PORTAL.anonymous(), api);
        assertStatus(401, PORTAL.anonymous().header("Authorization", "Bearer kvant_made-up"), api);
        assertStatus(401, PORTAL.signedIn(PORTAL.admin()), api);
    }

    @Test
    void aFirmIsForbiddenEveryAdminRoute() {
        assertStatus(403, PORTAL.signedIn(PORTAL.trader("alder")), route -> route.access() == Access.ADMIN);
        assertStatus(403, PORTAL.api("alder"), route -> route.access().byToken() && route.access() != Access.TOKEN);
    }

    @Test
    void aMetricsTokenOpensNothingElse() {
        String secret = PORTAL.access().tokens().create(Actor.SYSTEM, Tokens.Terms.metrics(null), "monitor");
        Client monitor = PORTAL.anonymous().header("Authorization", "Bearer " + secret);
        assertThat(monitor.get("/metrics").status()).isEqualTo(200);
        assertStatus(
                403, monitor, route -> route.access().byToken() && !route.path().equals("/metrics"));
    }

    @Test
    void anAdminIsForbiddenAFirmsOwnRoutes() {
        Client admin = PORTAL.signedIn(PORTAL.admin());
        assertThat(routes(route -> route.access() == Access.FIRM))
                .allMatch(route -> attempt(admin, route).status() == 403);
    }

    @Test
    void noBrowserPostPassesWithoutItsOwnCsrfToken() {
        Client admin = PORTAL.signedIn(PORTAL.admin());
        Client trader = PORTAL.signedIn(PORTAL.trader("alder"));
        String foreign = PORTAL.anonymous().csrfToken();
        assertThat(routes(route ->
                        route.method().equals("POST") && !route.access().byToken()))
                .allSatisfy(route -> {
                    Client client = route.access() == Access.FIRM ? trader : admin;
                    for (String body : List.of("", "_csrf=" + foreign)) {
                        Reply reply = client.send(client.request(filled(route))
                                .header("Content-Type", "application/x-www-form-urlencoded")
                                .POST(BodyPublishers.ofString(body)));
                        assertThat(reply.status()).isEqualTo(403);
                        assertThat(reply.body()).contains("out of date");
                    }
                });
    }

    private static void assertStatus(int status, Client client, Predicate<Route> which) {
        assertThat(routes(which))
                .isNotEmpty()
                .allSatisfy(route -> assertThat(attempt(client, route).status()).isEqualTo(status));
    }

    private static boolean needsSession(Route route) {
        return route.access() != Access.PUBLIC && !route.access().byToken();
    }

    private static List<Route> routes(Predicate<Route> which) {
        return PORTAL.application().portal().routes().stream().filter(which).toList();
    }

    private static Reply attempt(Client client, Route route) {
        return route.method().equals("GET") ? client.get(filled(route)) : client.post(filled(route));
    }

    private static String filled(Route route) {
        return route.path().replace("{month}", "2026-06").replaceAll("[{<]\\w+[}>]", "1");
    }

    private static String name(Route route) {
        return route.method() + " " + route.path();
    }
}
