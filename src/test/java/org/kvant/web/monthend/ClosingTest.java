package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.kvant.service.Actor;
import org.kvant.service.monthend.closing.Checklist;
import org.kvant.service.monthend.closing.Closing;
import org.kvant.service.monthend.closing.StatementIssuer;
import org.kvant.service.upload.Submission;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class ClosingTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void aMonthIsClosedOnceAndOnlyAfterItsLastSession() throws IOException {
        June.ended(portal);
        portal.clock().set(Instant.parse("2026-06-30T20:00:00Z"));
        Reply early = June.close(portal);
        assertThat(early.status()).isEqualTo(409);
        assertThat(early.body()).contains("\"reasons\":[\"The last session, on 30 Jun 2026, has not passed\"]");
        assertThat(portal.api(null)
                        .postBytes("/api/v1/months/2019-01/close", new byte[0])
                        .body())
                .contains("no session");

        portal.clock().set(June.OVER);
        String rewards = portal.api(null).get(June.API + "rewards.csv").body();
        List<CompletableFuture<Reply>> atOnce = Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> June.close(portal), task -> new Thread(task).start()))
                .limit(2)
                .toList();
        Reply first = atOnce.get(0).join();
        assertThat(first.status()).isEqualTo(200);
        assertThat(first.body())
                .isEqualTo(atOnce.get(1).join().body())
                .contains(
                        "{\"firm\":\"alder\",\"number\":\"202606-001\",\"total\":" + June.reward(portal, "alder"),
                        "202606-002");
        portal.clock().advance(Duration.ofDays(1));
        assertThat(June.close(portal).body()).isEqualTo(first.body());
        assertThat(portal.api(null).get(June.API + "rewards.csv").body()).isEqualTo(rewards);

        Client admin = portal.signedIn(portal.admin());
        assertThat(admin.get("/admin/audit").body()).containsOnlyOnce("Closed June 2026: 2 statements");
        assertThat(admin.get("/admin/months/2026-06?export=csv").body())
                .contains("202606-002", June.reward(portal, "birch").toPlainString());
        assertThat(admin.get("/admin/months/2026-06?export=csv&table=participants")
                        .body())
                .contains("alder-1", "birch-1");
        assertThat(admin.get("/admin/months?export=csv").body())
                .contains("2026-06,Closed", "2026-07,Running")
                .doesNotContain("2026-05");
        assertThat(portal.api(null)
                        .postBytes("/api/v1/months/2026-05/close", new byte[0])
                        .status())
                .as("an earlier month, later")
                .isEqualTo(200);
    }

    @Test
    void anObligationThatIsNotMeasurableBlocksAndMissingReportsDoNot() throws IOException {
        portal.clock().set(June.OVER);
        MadeUp exchange = MadeUp.twoFirmsThrough(MadeUp.june(26))
                .withoutPrice("MAGN-6.26", MadeUp.june(8))
                .loadInto(portal);
        Client admin = portal.signedIn(portal.admin());

        Reply refused = June.close(portal);
        assertThat(refused.status()).isEqualTo(409);
        assertThat(refused.body()).contains("2 obligations are not measurable", "MAGN-6.26");
        assertThat(admin.post("/admin/months/2026-06/close").body()).contains("June 2026 cannot be closed");
        assertThat(Documents.text(portal.api("alder").get(June.API + "statement.pdf?lang=en")))
                .contains("The total is incomplete");
        assertThat(admin.get(admin.get("/admin/months/2026-06").find("href=\"(/admin/reference\\?[^\"]*)"))
                        .body())
                .contains("value=\"2026-05-30\"", "value=\"2026-06-30\"", "Close of 8 Jun 2026");

        exchange.price("MAGN-6.26", MadeUp.june(8), "10000", "").loadReferenceInto(portal);
        assertThat(admin.get("/admin/months/2026-06").body())
                .contains("Reports are missing for 2 participants", "29 Jun 2026, 30 Jun 2026");
        assertThat(June.close(portal).status()).isEqualTo(200);
        assertThat(Documents.text(portal.api("alder").get(June.API + "statement.pdf?lang=en")))
                .contains("MAGN 3 / 5");
    }

    /** The service that is at work when the upload comes, whether it is measured there and then, and whether it counts. */
    static Stream<Arguments> races() {
        return Stream.of(
                Arguments.of(Closing.class, false, true),
                Arguments.of(Checklist.class, true, true),
                Arguments.of(StatementIssuer.class, false, false));
    }

    @ParameterizedTest
    @MethodSource("races")
    void anUploadThatRacesTheCloseIsWhollyInTheStatementOrRefused(
            Class<?> during, boolean measuredAtOnce, boolean accepted) throws Exception {
        portal.clock().set(June.OVER);
        MadeUp.twoFirmsThrough(MadeUp.june(29)).loadInto(portal);
        String orders = new MadeUp()
                .quote("alder", "MAGN-9.26", MadeUp.june(30), "09:59", "19:00", "9990", "10010", 50)
                .ordersOf("alder");
        Client alder = portal.api("alder");

        AtomicLong id = new AtomicLong();
        portal.clock().whenReadBy(during, () -> {
            id.set(portal.application()
                    .uploads()
                    .submissions()
                    .take(
                            Actor.SYSTEM,
                            Submission.ofFirm("alder", "last.csv"),
                            new ByteArrayInputStream(June.bytes(orders)),
                            -1)
                    .upload()
                    .id());
            if (measuredAtOnce) {
                portal.application().finishJobs();
            }
        });

        assertThat(June.close(portal).status()).isEqualTo(200);
        portal.application().finishJobs();

        String upload = alder.get("/api/v1/uploads/" + id).body();
        String statement = Documents.text(alder.get(June.API + "statement.pdf?lang=en"));
        assertThat(upload).contains(accepted ? "\"accepted\"" : "\"rejected\"");
        assertThat(upload.contains("which is closed")).isEqualTo(!accepted);
        assertThat(statement.contains(DigestUtils.sha256Hex(orders))).isEqualTo(accepted);
        assertThat(statement.contains("MAGN 2 / 5")).isEqualTo(!accepted);
        assertThat(alder.get(June.API + "presence.csv").body().lines().filter(line -> line.contains("2026-06-30")))
                .singleElement()
                .asString()
                .contains("," + accepted);
        assertThat(statement).contains(June.payable(June.reward(portal, "alder")));
    }
}
