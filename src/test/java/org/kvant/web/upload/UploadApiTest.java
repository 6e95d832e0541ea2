package org.kvant.web.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.JUNE;
import static org.kvant.testing.MadeUp.june;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.access.Tokens;
import org.kvant.store.DataFolder;
import org.kvant.store.result.DayStore;
import org.kvant.testing.Client;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class UploadApiTest {
    private static final int LIMIT_BYTES = 200_000;
    private static final List<String> RESULTS = List.of("presence.csv", "rewards.csv", "ranking.csv");
    private static final MadeUp MONTH = MadeUp.twoFirmsThrough(june(30));

    @AutoClose
    private final TestPortal portal =
            new TestPortal(Settings.DEFAULT.withLimits(new Settings.Limits(LIMIT_BYTES, Settings.GB, 10, 65_536, 100)));

    private Client alder;
    private Client admin;

    @BeforeEach
    void enrol() {
        MONTH.loadReferenceInto(portal);
        alder = portal.api("alder");
        admin = portal.api(null);
    }

    @Test
    void uploadedReportsGiveTheFilesThatEvaluateGives(@TempDir Path scratch) throws IOException {
        for (String firm : List.of("alder", "birch")) {
            send(portal.api(firm), "", gzip(MONTH.ordersOf(firm)));
            send(portal.api(firm), "", MONTH.tradesOf(firm));
        }

        Evaluated evaluated = Evaluated.of(MONTH, scratch);
        RESULTS.forEach(file -> assertThat(result(admin, file)).isEqualTo(evaluated.file(file)));
        RESULTS.forEach(
                file -> assertThat(result(alder, file)).contains("alder-1").doesNotContain("birch"));
    }

    @Test
    void anotherFirmsUploadDoesNotExist() {
        String path = send(alder, "", MONTH.ordersOf("alder"));
        Client birch = portal.api("birch");

        assertThat(birch.get(path).status()).isEqualTo(404);
        assertThat(birch.postBytes(path + "/withdraw", new byte[0]).status()).isEqualTo(404);
        assertThat(birch.postBytes("/api/v1/uploads?firm=alder", new byte[1]).status())
                .isEqualTo(404);
        assertThat(birch.postBytes("/api/v1/uploads?firm=*", new byte[1]).status())
                .isEqualTo(404);
        assertThat(birch.postBytes("/api/v1/uploads?replaces=1", new byte[1]).status())
                .isEqualTo(404);
        assertThat(admin.get(path).body()).contains("\"accepted\"");
    }

    @Test
    void aBadFileIsRefusedWholeWithItsLine() {
        String before = result(alder, "presence.csv");
        String orders = MONTH.ordersOf("alder");

        String path = send(alder, "", orders + "2026-06-30T12:00:00,ALDER,MAGN-9.26,1,buy,add,cheap,1,limit\n");

        assertThat(alder.get(path).body())
                .contains("\"rejected\"", "day.csv, line " + (orders.lines().count() + 1), "cheap");
        assertThat(result(alder, "presence.csv")).isEqualTo(before);
    }

    @Test
    void aLogThatTheReplayRefusesLeavesNoDateBehind() {
        MadeUp endless = MadeUp.twoFirmsThrough(june(2));
        IntStream.range(0, 101)
                .forEach(order -> endless.order(
                        "alder", "2026-06-04T12:00:00,ALDER,MAGN-6.26,%d,buy,add,9000,1,limit".formatted(order + 1)));

        String path = send(alder, "", endless.ordersOf("alder"));

        assertThat(alder.get(path).body()).contains("\"rejected\"", "more than 100 orders are live");
        assertThat(result(alder, "presence.csv")).doesNotContain("true");
    }

    @Test
    void oneFirmsContradictoryTradesCannotFailAnothersUpload() {
        MadeUp.twoFirmsThrough(june(1))
                .future("AFKS-9.26", "AFKS", "2026-09-17", "1", "100")
                .enrol("cedar", "share-futures", "AFKS", "1")
                .loadReferenceInto(portal);
        for (int quantity : new int[] {1, 2}) {
            String row = "2026-06-02T12:00:00,CEDAR,MAGN-6.26,7,1,2,buy,100," + quantity + ",1,1,limit";
            send(portal.api("cedar"), "", new MadeUp().trade("cedar", row).tradesOf("cedar"));
        }

        assertThat(alder.get(send(alder, "", MONTH.tradesOf("alder"))).body()).contains("\"accepted\"");
    }

    @Test
    void theSameFileManyTimesAtOnceIsOneUpload() {
        byte[] file = MONTH.ordersOf("alder").getBytes(UTF_8);

        List<String> ids = Stream.generate(() -> portal.api("alder")).limit(6).toList().parallelStream()
                .map(client ->
                        client.postBytes("/api/v1/uploads?name=day.csv", file).header("Location"))
                .toList();

        assertThat(ids).containsOnly("/api/v1/uploads/1");
    }

    @Test
    void resultsFollowAReplacementAndAWithdrawal() {
        String none = result(alder, "presence.csv");
        String first = send(alder, "", MONTH.ordersOf("alder"));
        String whole = result(alder, "presence.csv");

        send(alder, "&replaces=1", "not a report");
        assertThat(result(alder, "presence.csv")).isEqualTo(whole);

        String second =
                send(alder, "&replaces=1", MadeUp.twoFirmsThrough(june(1)).ordersOf("alder"));
        assertThat(alder.get(first).body()).contains("\"withdrawn\"");
        assertThat(result(alder, "presence.csv").lines().filter(row -> row.contains("true")))
                .hasSize(1);

        assertThat(alder.postBytes(second + "/withdraw", new byte[0]).status()).isEqualTo(202);
        portal.application().finishJobs();
        assertThat(result(alder, "presence.csv")).isEqualTo(none);
    }

    @Test
    void theExchangesFileIsSplitByAccountAndOverridesTheFirmsOwn() {
        send(alder, "", MONTH.ordersOf("alder"));
        MadeUp official = new MadeUp()
                .quote("alder", "MAGN-6.26", june(2), "10:00", "11:00", "9990", "10010", 50)
                .quote("birch", "MAGN-6.26", june(2), "10:00", "12:00", "9990", "10010", 50);

        String path = send(
                admin,
                "&firm=*",
                official.ordersOf("alder") + official.ordersOf("birch").split("\n", 2)[1]);

        assertThat(result(admin, "presence.csv"))
                .contains("alder-1,share-futures,2026-06-01,MAGN,1,MAGN-6.26,50,50,22680.000,32400.000,true")
                .contains("alder-1,share-futures,2026-06-02,MAGN,1,MAGN-6.26,50,50,22680.000,3600.000,false")
                .contains("birch-1,share-futures,2026-06-02,MAGN,1,MAGN-6.26,50,50,22680.000,7200.000,false");
        assertThat(alder.get(path).status()).isEqualTo(404);
    }

    @Test
    void aCorrectedPriceRedoesOnlyTheDateThatUsedIt() {
        send(alder, "", MONTH.ordersOf("alder"));
        DayStore days = portal.stores().days();
        List<DayStore.Stamp> earlier = days.stamps(june(1), june(4));
        List<DayStore.Stamp> later = days.stamps(june(6), june(30));

        MadeUp.twoFirmsThrough(june(30)).price("MAGN-6.26", june(4), "3000", "").loadReferenceInto(portal);

        assertThat(result(alder, "presence.csv")).contains("2026-06-05,MAGN,1,MAGN-6.26,15,50,22680.000,0.000,false");
        assertThat(days.stamps(june(1), june(4))).isEqualTo(earlier);
        assertThat(days.stamps(june(6), june(30))).isEqualTo(later);
    }

    @Test
    void nothingChangesAClosedMonth() {
        String path = send(alder, "", MONTH.ordersOf("alder"));
        List<String> before = RESULTS.stream().map(file -> result(admin, file)).toList();
        portal.shared().freezer().freeze(Actor.SYSTEM, JUNE, () -> {});

        MadeUp.twoFirmsThrough(june(30)).price("MAGN-6.26", "1000").loadReferenceInto(portal);
        String late = send(alder, "", MONTH.tradesOf("alder"));

        assertThat(alder.get(late).body()).contains("\"rejected\"", "2026-06, which is closed");
        assertThat(alder.postBytes(path + "/withdraw", new byte[0]).body()).contains("which is closed");
        assertThat(RESULTS.stream().map(file -> result(admin, file))).containsExactlyElementsOf(before);
    }

    @Test
    void aLostCacheIsMadeAgainFromTheStoredFiles() throws IOException {
        send(alder, "", MONTH.ordersOf("alder"));
        DataFolder.empty(portal.stores().folder().cache());
        portal.restart();

        send(portal.api("alder"), "", MONTH.tradesOf("alder"));

        assertThat(result(portal.api("alder"), "rewards.csv")).contains("rebate,1000.00");
    }

    @Test
    void aFileOverTheLimitOrCutOffLeavesNothing() throws IOException {
        assertThat(alder.announce("/api/v1/uploads?name=big.csv", "text/csv", LIMIT_BYTES + 1))
                .isEqualTo(413);

        String token = portal.access().tokens().create(Actor.SYSTEM, Tokens.Terms.api("alder", null), "test");
        try (Socket socket =
                new Socket("127.0.0.1", portal.application().portal().port())) {
            String head =
                    "POST /api/v1/uploads HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\nContent-Length: 150000\r\n\r\n";
            socket.getOutputStream().write((head.formatted(token) + MONTH.ordersOf("alder")).getBytes(UTF_8));
            socket.shutdownOutput();
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 400");
        }

        assertThat(portal.application().uploads().uploads().count(Actor.SYSTEM, null))
                .isZero();
        try (Stream<Path> files = Files.walk(portal.stores().folder().root())) {
            assertThat(files.map(Path::toString)).noneMatch(name -> name.endsWith(".zst"));
        }
    }

    @Test
    void aClientThatSendsAllBeforeItListensHearsItsRefusal() throws IOException {
        byte[] body = new byte[32 << 20];
        try (Socket socket =
                new Socket("127.0.0.1", portal.application().portal().port())) {
            String head = "POST /api/v1/uploads HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n";
            socket.getOutputStream().write(head.formatted(body.length).getBytes(UTF_8));
            socket.getOutputStream().write(body);
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 401")
                    .contains("A valid API token is needed");
        }
    }

    private String send(Client client, String query, String text) {
        return send(client, query, text.getBytes(UTF_8));
    }

    private String send(Client client, String query, byte[] file) {
        Reply reply = client.postBytes("/api/v1/uploads?name=day.csv" + query, file);
        assertThat(reply.status()).as(reply.body()).isEqualTo(202);
        portal.application().finishJobs();
        return reply.header("Location");
    }

    private static String result(Client client, String file) {
        return client.get("/api/v1/months/2026-06/" + file).body();
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }
}
