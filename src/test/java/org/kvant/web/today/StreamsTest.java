package org.kvant.web.today;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.reward.Status;
import org.kvant.service.Settings;
import org.kvant.store.upload.Upload;
import org.kvant.testing.Evaluated;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/** 70% of the quantum is 22,680 s, which leaves 9,720 s in hand. */
class StreamsTest {
    private static final String OPENING = Session.HEADINGS + Session.quotes("09:59");
    private static final String NO_ASK = Session.row("11:00", "6", 2, "cancel");

    @AutoClose
    final Session session = new Session();

    @Test
    void anObligationGoesThroughItsStates() {
        assertThat(session.june()).isEqualTo("0.000,9720.000,upcoming,");
        assertThat(session.at("10:30").june()).isEqualTo("0.000,7920.000,no_data,");
        assertThat(session.send(OPENING).june()).isEqualTo("1800.000,9720.000,quoting,");
        assertThat(session.at("11:10").send(NO_ASK).june()).isEqualTo("3600.000,9120.000,not_quoting,no_ask");
        assertThat(session.at("13:42:00").send("").june()).isEqualTo("3600.000,0.000,not_quoting,no_ask");
        assertThat(session.at("13:42:01").june()).isEqualTo("3600.000,-1.000,lost,no_ask");
        assertThat(session.at("16:18:00")
                        .send("")
                        .alder
                        .get("/api/v1/live.json")
                        .body())
                .contains("\"presence_seconds\":22680.000,\"slack_seconds\":9720.000,\"state\":\"secured\"")
                .doesNotContain("birch");
        assertThat(session.june("?at=2026-06-15T10:10:00")).isEqualTo("600.000,9720.000,quoting,");
        assertThat(session.june("?at=2026-06-03T13:00:00")).isEqualTo("10800.000,9720.000,not_quoting,no_quotes");
        assertThat(session.alder.get("/api/v1/live.csv?at=2026-06-15T17:00:00").status())
                .isEqualTo(400);
        assertThat(session.alder.get("/api/v1/live.csv?at=noon").body()).contains("noon");
        assertThat(session.portal.api(null).get("/api/v1/live.csv").body()).contains("alder-1", "birch-1");
    }

    @Test
    void silenceIsNoDataAndEarnsNothingUntilTheFirmSpeaks() {
        session.at("10:30").send(OPENING);

        assertThat(session.at("10:30:30").june()).isEqualTo("1830.000,9720.000,quoting,");
        assertThat(session.at("17:00").june()).isEqualTo("1800.000,-13680.000,no_data,");
        session.append("log", 0, OPENING);
        session.append("log", 0, "");
        assertThat(session.june()).contains("no_data");
        assertThat(session.send("").june()).isEqualTo("25200.000,9720.000,secured,");
    }

    @Test
    void oneSilentStreamOfTwoIsEnoughToKnowNothing() {
        session.at("10:30").append("other", 0, Session.HEADINGS + Session.row("10:01", "9", 7, "add"));

        assertThat(session.send(OPENING).june()).contains("no_data");
    }

    @Test
    void bytesJoinOnlyWhereTheStreamEnds() {
        session.at("10:30");

        assertThat(session.append("log", 0, OPENING.substring(0, 70)).body()).isEqualTo("{\"offset\":70}");
        assertThat(session.append("log", 0, OPENING.substring(0, 20)).body()).isEqualTo("{\"offset\":70}");
        Reply gap = session.append("log", 71, "x".repeat(2_000_000));
        assertThat(gap.status()).isEqualTo(409);
        assertThat(gap.body()).contains("\"offset\":70");
        assertThat(session.append("log", 0, "other").body()).contains("\"offset\":70", "differ");
        assertThat(session.append("log", 69, "other").status()).isEqualTo(409);
        assertThat(session.append("log", 60, OPENING.substring(60)).body())
                .isEqualTo("{\"offset\":" + OPENING.length() + "}");
        assertThat(session.append("log", -1, "x").status()).isEqualTo(400);
        assertThat(session.portal
                        .api("birch")
                        .postBytes("/api/v1/streams/log?offset=0", new byte[0])
                        .body())
                .isEqualTo("{\"offset\":0}");
        assertThat(session.portal
                        .api("birch")
                        .postBytes("/api/v1/streams/log/finish", new byte[0])
                        .status())
                .isEqualTo(404);
        assertThat(session.portal
                        .api(null)
                        .postBytes("/api/v1/streams/log?offset=0", new byte[1])
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aFinishedStreamIsTheSameUploadAndAnEveningReportCountsNothingTwice() throws IOException {
        String log = OPENING
                + Session.row("10:30", "6", 2, "fill").replace(",50\n", ",20\n")
                + Session.row("10:30", "6", 6, "add").replace(",50\n", ",20\n")
                + Session.row("19:00", "6", 1, "cancel");
        session.at("19:01").send(log);
        String id = session.finish("log").find("\"id\":(\\d+)");

        assertThat(session.finish("log").body()).contains("\"id\":" + id);
        assertThat(session.append("log", log.length(), NO_ASK).body()).contains("is finished");
        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(log);
        String presence =
                session.alder.get("/api/v1/months/2026-06/presence.csv").body();
        assertThat(presence).contains("2026-06-15,MAGN,1,MAGN-6.26,50,50,22680.000,32400.000,true");
        session.alder.postBytes(
                "/api/v1/uploads?name=evening", log.replace(',', ';').getBytes(StandardCharsets.UTF_8));
        assertThat(session.uploads()).hasSize(2).allMatch(upload -> upload.status() == Upload.Status.ACCEPTED);
        assertThat(session.alder.get("/api/v1/months/2026-06/presence.csv").body())
                .isEqualTo(presence);
        assertThat(session.june()).isEqualTo("32400.000,9720.000,secured,");
    }

    @Test
    void aBadRowStopsTheStreamAndWhatCameBeforeIsKept() throws IOException {
        session.at("11:30").send(OPENING);
        Reply stopped = session.append("log", OPENING.length(), NO_ASK + NO_ASK.replace("11:00", "25:00") + NO_ASK);

        assertThat(stopped.status()).isEqualTo(400);
        assertThat(stopped.body()).contains("log, line 7", "25:00");
        assertThat(session.append("log", 0, "").body()).isEqualTo(stopped.body());
        assertThat(session.june()).isEqualTo("3600.000,7920.000,no_data,");
        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(OPENING + NO_ASK);
        assertThat(session.uploads().get(0).status()).isEqualTo(Upload.Status.ACCEPTED);
    }

    @Test
    void whatIsNoReportIsKeptAsARefusedUpload() {
        assertThat(session.append("zip", 0, "PK\3\4....").body()).contains("plain text");
        assertThat(session.append("titled", 0, "Orders of the day\n").body()).contains("\"warning\"");
        assertThat(session.append("own", 0, Session.HEADINGS.replace("side", "way") + Session.quotes("09:59"))
                        .status())
                .isEqualTo(400);
        assertThat(session.uploads()).hasSize(2).allMatch(upload -> upload.status() == Upload.Status.REJECTED);
    }

    @Test
    void aStreamLeftOpenBecomesAnUploadAndCanGoOn() throws IOException {
        session.at("10:30").send(OPENING + NO_ASK.substring(0, 30));
        session.portal.clock().advance(Duration.ofDays(1));
        session.portal.application().today().streams().endings().sweep();

        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(OPENING);
        assertThat(session.append("log", OPENING.length() + 30, "").body()).contains("\"offset\":" + OPENING.length());
        assertThat(session.append("log", OPENING.length(), NO_ASK).status()).isEqualTo(200);
        session.finish("log");
        assertThat(session.uploads())
                .map(Upload::status)
                .containsExactly(Upload.Status.ACCEPTED, Upload.Status.WITHDRAWN);
        assertThat(session.bytesOf(session.uploads().get(0))).asString().isEqualTo(OPENING + NO_ASK);
    }

    @Test
    void aStreamOfAnEarlierDateIsTakenOnceAbandonedOrAtItsMonthsClose() {
        session.portal.clock().advance(Duration.ofDays(20));
        session.append("abandoned", 0, OPENING.replace("06-15", "06-16"));
        session.portal.clock().advance(Duration.ofMinutes(11));
        session.send(OPENING).portal.application().today().streams().endings().sweep();
        assertThat(session.uploads()).map(Upload::name).containsExactly("abandoned");

        assertThat(session.portal
                        .api(null)
                        .postBytes("/api/v1/months/2026-06/close", new byte[0])
                        .status())
                .isEqualTo(200);
        assertThat(session.alder.get("/api/v1/months/2026-06/presence.csv").body())
                .contains("2026-06-15,MAGN,1,MAGN-6.26,50,50,22680.000,32400.000,true");
    }

    @Test
    void anOpenStreamSurvivesARestartAndABackup(@TempDir Path folder) throws IOException {
        session.at("10:30").send(OPENING);
        session.portal.restart();
        session.portal.copyDataTo(folder.resolve("copy"));

        assertThat(session.at("11:10").send(NO_ASK).june()).isEqualTo("3600.000,9120.000,not_quoting,no_ask");
        try (TestPortal restored = new TestPortal(Settings.DEFAULT, folder.resolve("copy"))) {
            assertThat(restored.api("alder")
                            .postBytes("/api/v1/streams/log?offset=0", new byte[0])
                            .body())
                    .isEqualTo("{\"offset\":" + OPENING.length() + "}");
        }
    }

    @Test
    void limitsApplyAndLeaveNothingHalfStored() throws IOException {
        Settings.Limits usual = Settings.Limits.DEFAULT;
        try (Session small = new Session(Settings.DEFAULT.withLimits(
                new Settings.Limits(100_000, usual.unpackedBytes(), usual.archiveEntries(), 200, 4)))) {
            small.at("11:30").send(OPENING);

            assertThat(small.append("log", OPENING.length(), "\n".repeat(100_000))
                            .status())
                    .isEqualTo(413);
            assertThat(small.append("log", 0, "").body()).contains(":" + OPENING.length());
            assertThat(small.append("long", 0, OPENING + "x".repeat(500)).body())
                    .contains("line 6");
            small.uploads();
            small.send(Session.row("10:01", "6", 5, "add")
                    + Session.row("10:02", "6", 7, "add")
                    + Session.row("10:03", "6", 9, "add"));
            assertThat(small.june()).contains("no_data");
            assertThat(small.append("log", 0, "").body()).contains("log, line 8", "more than 4 orders");
            for (int stream = 0; stream < 10; stream++) {
                assertThat(small.append("s" + stream, 0, "t").status()).isEqualTo(200);
            }
            assertThat(small.append("eleventh", 0, "t").body()).contains("10 open streams");
        }
    }

    @Test
    void aLogUploadedAtNoonIsNeitherMetNorMissedUntilItsDateIsOver() {
        session.at("12:00")
                .alder
                .postBytes("/api/v1/uploads?name=noon", (OPENING + NO_ASK).getBytes(StandardCharsets.UTF_8));
        session.uploads();

        for (String time : List.of("12:00", "23:00")) {
            assertThat(session.at(time)
                            .alder
                            .get("/api/v1/months/2026-06/presence.csv")
                            .body())
                    .contains(
                            "15,MAGN,1,MAGN-6.26,50,50,22680.000,,,awaited",
                            "15,MAGN,1,MAGN-9.26,50,50,22680.000,,,awaited");
            assertThat(session.portal
                            .shared()
                            .months()
                            .today(MadeUp.JUNE)
                            .result()
                            .participantsOf("alder")
                            .get(0)
                            .datesWith(Status::isKnown))
                    .doesNotContain(Session.DATE);
        }
        assertThat(session.june()).startsWith("3600.000").contains("no_data");
        session.portal.clock().advance(Duration.ofHours(1));
        assertThat(session.alder.get("/api/v1/months/2026-06/presence.csv").body())
                .contains("15,MAGN,1,MAGN-6.26,50,50,22680.000,3600.000,false");
    }

    @Test
    void evaluateStopsAtAMomentAndAgreesWithThePortal(@TempDir Path scratch) {
        Evaluated noon =
                Evaluated.of(MadeUp.twoFirmsThrough(MadeUp.june(11)), scratch, "--as-of", "2026-06-03T14:00:00");
        Evaluated night =
                Evaluated.of(MadeUp.twoFirmsThrough(MadeUp.june(11)), scratch, "--as-of", "2026-06-03T19:00:00");

        assertThat(noon.file("live.csv"))
                .contains("10800.000,6120.000,not_quoting")
                .isEqualTo(session.portal
                        .api(null)
                        .get("/api/v1/live.csv?at=2026-06-03T14:00:00")
                        .body());
        assertThat(noon.obligation("alder", MadeUp.june(3), 1, "MAGN-6.26").getField("met"))
                .isEmpty();
        assertThat(noon.reward("birch", "MAGN", "rebate")).isEqualTo("100.00");
        assertThat(night.obligation("alder", MadeUp.june(3), 1, "MAGN-6.26").getField("met"))
                .isEqualTo("false");
        assertThat(night.reward("birch", "MAGN", "rebate")).isEqualTo("150.00");
        assertThat(Evaluated.of(MadeUp.twoFirmsThrough(MadeUp.june(1)), scratch, "--as-of", "2026-06-03T99")
                        .status())
                .isEqualTo(2);
    }
}
