package org.kvant.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.service.Settings;
import org.kvant.service.Settings.Limits;
import org.kvant.testing.Client;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.text.Refusal;

/** The frame, through a feature made for the purpose. */
class PortalTest {
    @AutoClose
    static final TestPortal PORTAL = new TestPortal(Settings.DEFAULT.withLimits(new Limits(200_000, 1, 1, 1, 1)));

    private static final Portal SERVER = start(routes -> {
        routes.post(
                "/raw",
                Access.SIGNED_IN,
                request -> request.json(request.context().bodyInputStream().readAllBytes().length));
        routes.post(
                "/file",
                Access.SIGNED_IN,
                request -> request.json(request.context().uploadedFile("file").size()));
        routes.get(
                "/month/{month}",
                Access.PUBLIC,
                request -> request.json(request.path("month").asMonth()));
        routes.get(
                "/api/number",
                Access.PUBLIC,
                request -> request.json(request.query("n").asDecimal()));
        routes.get(
                "/download",
                Access.PUBLIC,
                request -> Export.download(request, request.query("name").raw(), "text/csv", new byte[1]));
        routes.get("/broken", Access.PUBLIC, request -> {
            throw new IllegalStateException("inner detail, thrown on purpose");
        });
    });

    private final Client client = clientOf(SERVER);

    private static Portal start(Feature feature) {
        return PORTAL.application().portalWith(List.of(), List.of(feature)).start("127.0.0.1", 0);
    }

    private static Client clientOf(Portal server) {
        int port = server.port();
        return new Client(path -> "http://127.0.0.1:" + port + path);
    }

    @AfterAll
    static void stop() {
        SERVER.close();
    }

    @Test
    void streamedAndMultipartBodiesPassTheCsrfCheckWhole() throws IOException {
        client.signIn(PORTAL.admin().login(), TestPortal.PASSWORD);
        assertThat(client.postBytes("/raw", new byte[5_000_000]).body()).isEqualTo("5000000");
        assertThat(client.postFile("/file", "file", "a.csv", new byte[100_000]).body())
                .isEqualTo("100000");
        assertThat(client.send(client.request("/raw").POST(BodyPublishers.ofString("x")))
                        .status())
                .isEqualTo(403);
        assertThat(client.announce("/file", "multipart/form-data; boundary=b", 4_400_000))
                .isEqualTo(413);
        assertThat(client.postFile("/login", "file", "a.csv", new byte[1]).status())
                .isEqualTo(403);
    }

    @Test
    void aBodyThatCannotBeReadIsTheClientsFault() {
        client.signIn(PORTAL.admin().login(), TestPortal.PASSWORD);
        Reply torn = client.send(client.request("/file")
                .header("Content-Type", "multipart/form-data; boundary=b")
                .POST(BodyPublishers.ofString("--b\r\nCut")));
        assertThat(torn.status()).isEqualTo(400);
        Reply garbled = client.send(client.request("/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("_csrf=" + client.csrfToken() + "&login=%zz&password=%")));
        assertThat(garbled.status()).isBetween(400, 422);
    }

    @Test
    void aFormIsBoundedEvenWithNoStatedLength() {
        byte[] form = ("login=" + "x".repeat(4_200_000)).getBytes(UTF_8);
        Reply reply = client.send(client.request("/login")
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(form))));
        assertThat(reply.status()).isEqualTo(413);
    }

    @Test
    void badParametersAreNamed() {
        assertThat(client.get("/month/2026-06").body()).isEqualTo("\"2026-06\"");
        assertThat(client.get("/month/2026-13").status()).isEqualTo(404);
        assertThat(client.get("/api/number?n=1%20200,50").body()).isEqualTo("1200.50");
        Reply refused = client.get("/api/number?n=1e999999999");
        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body()).isEqualTo("{\"error\":\"Parameter n: “1e999999999” is not a number.\"}");
        assertThat(client.get("/api/nothing").body()).startsWith("{\"error\":");
    }

    @Test
    void ourOwnFaultShowsTheRequestIdAndNoDetail() {
        Reply reply = client.get("/broken");
        assertThat(reply.status()).isEqualTo(500);
        assertThat(reply.header("X-Request-Id")).hasSize(12);
        assertThat(reply.body()).contains(reply.header("X-Request-Id")).doesNotContain("inner detail", "Exception");
    }

    @Test
    void aFileNameCannotBreakOutOfItsHeader() {
        assertThat(client.get("/download?name=" + Urls.encode("я\"\r\nX: 1;../a.csv"))
                        .header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"____X__1_.._a.csv\"; filename*=UTF-8''%D1%8F___X%3A%201%3B.._a.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/nowhere", "/account", "/healthz"})
    void everyAnswerCarriesTheHeaders(String path) {
        Reply reply = client.get(path);
        assertThat(reply.header("Content-Security-Policy"))
                .contains("default-src 'self'", "frame-ancestors 'none'")
                .doesNotContain("unsafe");
        assertThat(reply.header("X-Content-Type-Options")).isEqualTo("nosniff");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.header("Server")).isEmpty();
    }

    @Test
    void assetsAreCachedAndNothingElseOnTheClassPathIsServed() {
        assertThat(client.get("/static/kvant.css?v=1").response().headers().allValues("Cache-Control"))
                .singleElement()
                .asString()
                .contains("immutable");
        assertThat(List.of("/static/", "/logback.xml", "/static/../logback.xml", "/static/%2e%2e/logback.xml"))
                .allSatisfy(path -> assertThat(client.get(path).status()).isIn(400, 404));
    }

    @Test
    void aPostWithNoCookieIsGivenNone() {
        Reply reply = client.send(client.request("/login").POST(BodyPublishers.noBody()));
        assertThat(reply.status()).isEqualTo(403);
        assertThat(reply.header("Set-Cookie")).isEmpty();
    }

    @Test
    void aHeadRequestIsGuardedToo() {
        assertThat(client.send(client.request("/admin/firms").method("HEAD", BodyPublishers.noBody()))
                        .status())
                .isEqualTo(303);
    }

    @ParameterizedTest
    @CsvSource({"'ru-RU,ru;q=0.9,en;q=0.8', ru", "'de,ru;q=0.5,en;q=0.4', ru", "'ru;q=0.1,en', en", "fr, en", ";;;, en"
    })
    void theLanguageFollowsTheBrowser(String accepted, String language) {
        assertThat(client.header("Accept-Language", accepted).get("/login").body())
                .contains("<html lang=\"" + language + "\"");
    }

    @Test
    void htmxIsRedirectedAsAWholePage() {
        assertThat(client.header("HX-Request", "true").get("/account").header("HX-Redirect"))
                .isEqualTo("/login");
    }

    @Test
    void metricsCountByDeclaredRoute() {
        client.get("/month/2026-05");
        client.get("/made-up-path");
        assertThat(PORTAL.api(null).get("/metrics").body())
                .contains(
                        "kvant_http_requests_seconds_count{route=\"GET /month/{month}\",status=\"200\"}",
                        "jvm_memory_used_bytes",
                        "disk_free_bytes")
                .doesNotContain("made-up-path");
    }

    @Test
    void aTakenPortIsRefusedPlainly() {
        assertThatThrownBy(() ->
                        PORTAL.application().portalWith(List.of(), List.of()).start("127.0.0.1", SERVER.port()))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aRequestUnderWayIsFinishedAtShutdown() {
        CompletableFuture<Void> begun = new CompletableFuture<>();
        Portal server = start(routes -> routes.get("/slow", Access.PUBLIC, request -> {
            begun.complete(null);
            request.context()
                    .result(new CompletableFuture<String>()
                            .completeOnTimeout("done", 300, TimeUnit.MILLISECONDS)
                            .join()
                            .getBytes(UTF_8));
        }));
        Client caller = clientOf(server);
        CompletableFuture<Reply> reply = CompletableFuture.supplyAsync(() -> caller.get("/slow"));
        begun.join();
        server.close();
        assertThat(reply.join().body()).isEqualTo("done");
    }
}
