package org.kvant.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.faults.MonthRun.await;
import static org.kvant.faults.YearMarket.CALENDAR;
import static org.kvant.faults.YearMarket.FIRMS;
import static org.kvant.faults.YearMarket.FIRST_MONTH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.access.Tokens;
import org.kvant.testing.Client;
import org.kvant.testing.ClockFile;
import org.kvant.testing.IssStandIn;
import org.kvant.testing.Jar;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.programs.Drafting;

/**
 * Months of a portal's life, by a clock that moves. Prices come from ISS, alder and cedar upload each night, birch streams,
 * and each month the admin changes the program and closes the month.
 */
final class YearRun implements AutoCloseable {
    private static final String ADMIN = "";
    private static final String STREAMER = "birch";
    private static final int PIECE_BYTES = 20_011;

    private final Jar jar;
    private final Path data;
    private final ClockFile clock;
    private final IssStandIn iss;
    private final Map<String, String> tokens = new HashMap<>();
    private final Set<String> uploads = new LinkedHashSet<>();
    private final Set<String> unread = new LinkedHashSet<>();
    private final Map<String, String> statements = new TreeMap<>();
    private final Map<LocalDate, Integer> streamed = new HashMap<>();
    private Jar.Server server;

    YearRun(Jar jar, Path folder) throws IOException {
        this.jar = jar;
        data = Files.createDirectories(folder).resolve("data");
        clock = new ClockFile(folder.resolve("clock"), FIRST_MONTH.atDay(1).atTime(6, 0));
        iss = new IssStandIn(FIRST_MONTH.atDay(1));
        iss.replies().today(() -> clock.now().toLocalDate());
        YearMarket.list(iss);
        try (TestPortal portal = new TestPortal()) {
            portal.clock().set(clock.now().toInstant(MoscowTime.ZONE));
            YearMarket.enrolled().loadReferenceInto(portal);
            portal.admin();
            portal.trader(STREAMER);
            Tokens issuer = portal.access().tokens();
            tokens.put(ADMIN, issuer.create(Actor.SYSTEM, Tokens.Terms.api(null, null), "soak"));
            FIRMS.forEach(firm -> tokens.put(firm, issuer.create(Actor.SYSTEM, Tokens.Terms.api(firm, null), "soak")));
            portal.copyDataTo(data);
        }
    }

    Jar.Server start() {
        server = jar.start(
                jar.command("serve", "--data", data, "--port", 0, "--clock-file", clock.path(), "--iss-url", iss.url()),
                Map.of());
        return server;
    }

    /** It is closed in the night after its last session. */
    List<Step> steps(YearMonth month) {
        List<Step> steps = new ArrayList<>();
        List<LocalDate> dates = CALENDAR.datesOf(month);
        for (LocalDate date : dates) {
            steps.addAll(session(date));
            if (date.equals(dates.get(dates.size() / 2))) {
                steps.add(new Step("publishing", () -> publish(month, dates.get(5))));
            }
        }
        steps.add(new Step("closing", () -> confirmSessions(month)));
        steps.add(new Step(
                "closing",
                () -> await(() -> post(ADMIN, "months/" + month + "/close").status() == 200)));
        FIRMS.forEach(firm -> steps.add(new Step("statement", () -> keepStatement(firm, month))));
        return steps;
    }

    /** All that must come out the same however the run went. */
    List<String> outcome(YearMonth month) {
        return List.of("presence", "rewards", "ranking").stream()
                .map(file -> get(ADMIN, "months/" + month + "/" + file + ".csv").body())
                .toList();
    }

    /** Stops the portal. Returns the number of uploads that it holds. */
    long verify() {
        uploads.forEach(path -> assertThat(api(ADMIN).get(path).body()).contains("\"accepted\""));
        statements.forEach(
                (path, hash) -> assertThat(statementHash(path)).as(path).isEqualTo(hash));
        long held = signedIn("admin").get("/uploads?export=csv").body().lines().count() - 1;
        server.stop();
        jar.output("verify", "--data", data);
        return held;
    }

    Path data() {
        return data;
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
        iss.close();
    }

    private List<Step> session(LocalDate date) {
        String log = YearMarket.orders(STREAMER, date);
        List<Step> steps = new ArrayList<>();
        steps.add(new Step("prices", () -> {
            clock.set(date.atTime(8, 30));
            await(() -> obligationsAreKnown(date));
        }));
        steps.add(new Step("stream", () -> {
            clock.set(date.atTime(14, 0));
            stream(date, log.substring(0, log.indexOf(date + "T14:05")));
        }));
        steps.add(new Step(
                "live", () -> assertThat(get(STREAMER, "live.csv").body()).contains("MAGN")));
        steps.add(new Step("stream", () -> {
            clock.set(date.atTime(23, 55, 30));
            stream(date, log);
        }));
        // On Wednesdays it is left open, for the portal to end.
        if (date.getDayOfWeek() != DayOfWeek.WEDNESDAY) {
            steps.add(new Step("stream", () -> acknowledge(post(STREAMER, "streams/" + date + ".csv/finish"))));
        }
        steps.add(new Step("upload", () -> clock.set(date.plusDays(1).atTime(1, 0))));
        for (String firm : FIRMS) {
            if (!firm.equals(STREAMER)) {
                steps.add(new Step("upload", () -> upload(firm, date + "-orders.csv", YearMarket.orders(firm, date))));
            }
            steps.add(new Step("upload", () -> upload(firm, date + "-trades.csv", YearMarket.trades(firm, date))));
        }
        steps.add(new Step("replay", this::awaitUploads));
        if (date.getDayOfWeek() == DayOfWeek.FRIDAY) {
            steps.add(new Step("pages", () -> browse(CALENDAR.monthOf(date))));
        }
        return steps;
    }

    private boolean obligationsAreKnown(LocalDate date) {
        String obligations = get(STREAMER, "obligations.json?date=" + date).body();
        return obligations.contains("MAGN-") && !obligations.contains("\"unknown\":\"");
    }

    /** From the last byte that was acknowledged, so that a lost one would be a gap. */
    private void stream(LocalDate date, String text) {
        byte[] log = text.getBytes(UTF_8);
        for (int at = streamed.getOrDefault(date, 0); at < log.length; at = streamed.get(date)) {
            byte[] piece = Arrays.copyOfRange(log, at, Math.min(log.length, at + PIECE_BYTES));
            Reply reply = api(STREAMER).postBytes("/api/v1/streams/" + date + ".csv?offset=" + at, piece);
            assertThat(reply.status()).as(reply.body()).isEqualTo(200);
            streamed.put(date, at + piece.length);
        }
    }

    private void upload(String firm, String name, String text) {
        acknowledge(api(firm).postBytes("/api/v1/uploads?name=" + name, text.getBytes(UTF_8)));
    }

    private void acknowledge(Reply reply) {
        assertThat(reply.status()).as(reply.body()).isEqualTo(202);
        uploads.add(reply.location());
        unread.add(reply.location());
    }

    private void awaitUploads() {
        for (String path : List.copyOf(unread)) {
            await(() -> !api(ADMIN).get(path).body().matches("(?s).*\"(queued|processing)\".*"));
            assertThat(api(ADMIN).get(path).body()).contains("\"accepted\"");
            unread.remove(path);
        }
    }

    private void browse(YearMonth month) {
        Client trader = signedIn(STREAMER + ".trader");
        for (String page : List.of("/month?month=" + month, "/today", "/uploads", "/statements")) {
            assertThat(trader.get(page).status()).as(page).isEqualTo(200);
        }
        assertThat(signedIn("admin").get("/admin/overview").status()).isEqualTo(200);
    }

    /** From a date that has passed, so that stored days are measured again. */
    private void publish(YearMonth month, LocalDate from) {
        int latest = 1 + (int) FIRST_MONTH.until(month, ChronoUnit.MONTHS);
        Client admin = signedIn("admin");
        if (admin.get("/programs/share-futures/versions/" + (latest + 1)).status() == 404) {
            Reply reply = Drafting.withSpread(admin, latest, latest % 2 == 0 ? "0.45" : "0.35")
                    .publish(from.toString(), "Another spread");
            assertThat(reply.status()).as(reply.body()).isEqualTo(303);
        }
    }

    private void confirmSessions(YearMonth month) {
        Client admin = signedIn("admin");
        if (!CALENDAR.provisionalSessions(month).isEmpty()) {
            Reply preview = admin.post("/admin/reference/calendar/confirm?month=" + month);
            if (admin.follow(preview).body().contains(preview.location() + "/apply")) {
                admin.follow(admin.post(preview.location() + "/apply"));
            }
        }
    }

    private void keepStatement(String firm, YearMonth month) {
        String path = "months/" + month + "/statement.pdf?firm=" + firm;
        statements.put(path, statementHash(path));
    }

    private String statementHash(String path) {
        return DigestUtils.sha256Hex(get(ADMIN, path).bytes());
    }

    private Client signedIn(String login) {
        return server.client().signIn(login, TestPortal.PASSWORD);
    }

    private Reply get(String firm, String path) {
        Reply reply = api(firm).get("/api/v1/" + path);
        assertThat(reply.status()).as(path).isEqualTo(200);
        return reply;
    }

    private Reply post(String firm, String path) {
        return api(firm).postBytes("/api/v1/" + path, new byte[0]);
    }

    private Client api(String firm) {
        return server.api(tokens.get(firm));
    }
}
