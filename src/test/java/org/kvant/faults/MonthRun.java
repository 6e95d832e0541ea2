package org.kvant.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.file.PathUtils;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.Jar;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.programs.Drafting;

/** One month's work on a portal, as steps that a client can repeat after losing its connection. */
final class MonthRun {
    private static final int BUSY_QUOTES = 15_000;
    private static final int PIECE_BYTES = 100_003;

    private final Map<String, String> tokens = new HashMap<>();
    private final Map<String, String> acknowledged = new ConcurrentHashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Path template;
    private final String draft;
    private final Client admin = new Client(path -> this.server.origin() + path);
    private volatile Jar.Server server;
    private volatile int streamed;

    /** Prepares a data folder with the reference data and a draft, and no report. */
    MonthRun(Path folder) throws IOException {
        MadeUp month = MadeUp.twoFirmsThrough(june(30));
        for (int quote = 0; quote < BUSY_QUOTES; quote++) {
            LocalTime from = LocalTime.of(10, 0).plusSeconds(quote * 2L);
            month.quote(
                    "birch",
                    "MAGN-6.26",
                    june(16),
                    from.toString(),
                    from.plusSeconds(1).toString(),
                    "9995",
                    "10005",
                    50);
        }
        template = folder.resolve("template");
        try (TestPortal portal = new TestPortal()) {
            portal.clock().set(Instant.now());
            month.loadReferenceInto(portal);
            for (String firm : List.of("alder", "birch", "")) {
                tokens.put(
                        firm,
                        portal.access()
                                .tokens()
                                .create(Actor.SYSTEM, Tokens.Terms.api(firm.isEmpty() ? null : firm, null), "test"));
            }
            Client signedIn = portal.signedIn(portal.admin());
            draft = Drafting.withSpread(signedIn, "0.3").url();
            admin.cookies().putAll(signedIn.cookies());
            portal.copyDataTo(template);
        }
        for (String firm : List.of("alder", "birch")) {
            byte[] orders = month.ordersOf(firm).getBytes(StandardCharsets.UTF_8);
            if (firm.equals("alder")) {
                steps.add(new Step("upload", () -> upload(firm, "orders.csv", month.ordersOf(firm))));
            } else {
                steps.add(new Step("stream", () -> stream(firm, orders, orders.length / 2)));
                steps.add(new Step("stream", () -> stream(firm, orders, orders.length)));
                steps.add(new Step("stream", () -> finishStream(firm)));
            }
            steps.add(new Step("upload", () -> upload(firm, "trades.csv", month.tradesOf(firm))));
            steps.add(new Step("replay", this::awaitUploads));
        }
        steps.add(new Step("publishing", this::publish));
        steps.add(new Step("replay", () -> await(() -> !result("presence.csv").contains("not_measurable"))));
        steps.add(new Step(
                "closing",
                () -> await(() -> api("").postBytes("/api/v1/months/2026-06/close", new byte[0])
                                .status()
                        == 200)));
    }

    List<Step> steps() {
        return steps;
    }

    /** A fresh copy of the prepared folder. */
    Path begin(Path data) throws IOException {
        acknowledged.clear();
        streamed = 0;
        PathUtils.copyDirectory(template, Files.createDirectories(data));
        return data;
    }

    /** Whatever was acknowledged before must be there. */
    void connect(Jar.Server started) {
        server = started;
        acknowledged.forEach((path, name) ->
                assertThat(api("").get(path).body()).contains(name).doesNotContain("rejected"));
    }

    /** All that must come out the same however the run went. */
    List<String> outcome() {
        return List.of(
                result("presence.csv"),
                result("rewards.csv"),
                result("ranking.csv"),
                "uploads: " + admin.get("/uploads?export=csv").body().lines().count(),
                "a second version: "
                        + admin.get("/programs/share-futures/versions/2").status(),
                "a third version: "
                        + admin.get("/programs/share-futures/versions/3").status());
    }

    private void upload(String firm, String name, String text) {
        Reply reply = api(firm).postBytes("/api/v1/uploads?name=" + name, text.getBytes(StandardCharsets.UTF_8));
        assertThat(reply.status()).as(reply.body()).isEqualTo(202);
        acknowledged.put(reply.header("Location"), name);
    }

    /** From the last byte that was acknowledged, so that a lost one would be a gap. */
    private void stream(String firm, byte[] log, int until) {
        while (streamed < until) {
            byte[] piece = Arrays.copyOfRange(log, streamed, Math.min(until, streamed + PIECE_BYTES));
            Reply reply = api(firm).postBytes("/api/v1/streams/orders.csv?offset=" + streamed, piece);
            assertThat(reply.status()).as(reply.body()).isEqualTo(200);
            streamed = streamed + piece.length;
        }
    }

    private void finishStream(String firm) {
        Reply reply = api(firm).postBytes("/api/v1/streams/orders.csv/finish", new byte[0]);
        assertThat(reply.status()).as(reply.body()).isEqualTo(202);
        acknowledged.put(reply.header("Location"), "orders.csv");
    }

    private void awaitUploads() {
        acknowledged
                .keySet()
                .forEach(path -> await(() -> api("").get(path).body().contains("\"accepted\"")));
    }

    private void publish() {
        if (admin.get("/programs/share-futures/versions/2").status() == 404) {
            assertThat(new Drafting(admin, draft)
                            .publish("2026-06-15", "Tighter")
                            .status())
                    .isEqualTo(303);
        }
    }

    private String result(String file) {
        return api("").get("/api/v1/months/2026-06/" + file).body();
    }

    private Client api(String firm) {
        return server.api(tokens.get(firm));
    }

    static void await(BooleanSupplier done) {
        for (int tries = 0; !done.getAsBoolean(); tries++) {
            assertThat(tries).as("it never happened").isLessThan(6000);
            LockSupport.parkNanos(20_000_000);
        }
    }
}
