package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.obligation.Excuse;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.Client;
import org.kvant.testing.HeldForms;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

class DisputesTest {
    private static final String HOSTILE = "=1+1 <img src=\"x\"/><script>alert('q')</script> &nbsp; {0}";

    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void inAnOpenMonthAnExcuseChangesTheResultsAndAnAdjustmentJoinsTheStatement() throws IOException {
        Client alder = withSevenMisses();
        String dispute = open(alder, 3);
        assertThat(portal.signedIn(portal.admin()).get("/admin/months/2026-06").body())
                .contains("1 dispute awaits an answer");
        assertThat(portal.signedIn(portal.admin()).get(dispute).body()).contains("no cost of its own");
        assertThat(decide(dispute, "excuse", "", 1).status()).isEqualTo(303);
        assertThat(June.reward(portal, "alder"))
                .as("six misses are still too many")
                .isZero();
        decide(open(alder, 23), "excuse", "", 1);
        portal.application().finishJobs();

        BigDecimal restored = June.reward(portal, "alder");
        assertThat(restored).isPositive();
        assertThat(alder.get(dispute).body()).contains(">Excused<");
        assertThat(decide(dispute, "excuse", "", 2).body()).contains("no miss to excuse");
        decide(dispute, "adjustment", "-1 000,50", 2);
        assertThat(June.close(portal).status()).isEqualTo(200);
        assertThat(pdf(""))
                .contains(
                        "Statement No. 202606-001 ",
                        "dispute No. 1",
                        June.payable(restored.subtract(new BigDecimal("1000.50"))));
    }

    @Test
    void inAClosedMonthAnExcuseIsPaidByACorrectingStatementAndTheFirstStays() throws IOException {
        Client alder = withSevenMisses();
        June.close(portal);
        String answer = June.close(portal).body();
        String rewards = portal.api(null).get(June.API + "rewards.csv").body();
        byte[] first = portal.api("alder").get(June.API + "statement.pdf").bytes();

        decide(open(alder, 3), "excuse", "", 1);
        assertThat(pdf("")).contains("Correcting statement No. 202606-001-1", June.payable(BigDecimal.ZERO));
        String second = open(alder, 23);
        decide(second, "excuse", "", 1);
        // First place pays the league's top prize; 14 whole days return half of 100.00 each.
        BigDecimal prize = portal.shared()
                .months()
                .over(MadeUp.JUNE)
                .result()
                .leagues()
                .get(0)
                .league()
                .prizeFor(1);
        BigDecimal worth = prize.add(new BigDecimal("700.00"));
        assertThat(pdf(""))
                .contains("No. 202606-001-2", "corrects statement No. 202606-001 dated", June.payable(worth));
        decide(open(alder, 24), "excuse", "", 1);
        assertThat(pdf(""))
                .as("the instrument is restored only once")
                .contains("No. 202606-001-3", June.payable(worth));
        decide(second, "adjustment", "0.01", 2);

        assertThat(pdf(""))
                .contains(June.payable(worth.add(new BigDecimal("0.01"))), "Change from the previous statement: 0.01");
        assertThat(pdf("&number=202606-001-2")).contains(June.payable(worth));
        assertThat(portal.api("alder")
                        .get(June.API + "statement.pdf?number=202606-001")
                        .bytes())
                .isEqualTo(first);
        assertThat(portal.api(null).get(June.API + "rewards.csv").body()).isEqualTo(rewards);
        assertThat(June.close(portal).body()).isEqualTo(answer);
        assertThat(alder.get(second).body()).contains("Statement No. 202606-001-2", "Statement No. 202606-001-4");
        assertThat(alder.get("/statements?export=csv").body())
                .contains("Corrected,202606-001,", "Correcting,202606-001-4,");
        assertThat(portal.signedIn(portal.admin())
                        .get("/admin/months/2026-06?export=csv")
                        .body())
                .containsOnlyOnce("202606-001")
                .contains("202606-001-4");
    }

    @Test
    void badAndRepeatedDecisionsChangeNothing() {
        Client alder = withSevenMisses();
        String dispute = open(alder, 2);
        for (String amount : List.of("", "0", "1.005", "1000000000.01", "ten")) {
            assertThat(decide(dispute, "adjustment", amount, 1).status())
                    .as(amount)
                    .isEqualTo(422);
        }
        assertThat(decide(dispute, "excuse", "", 1).body()).contains("no miss to excuse");
        assertThat(alder.post(dispute + "/reply", "text", " \n").status()).isEqualTo(422);
        assertThat(alder.post(dispute + "/reply", "text", "x".repeat(2001)).status())
                .isEqualTo(422);

        assertThat(decide(dispute, "adjustment", "5", 1).status()).isEqualTo(303);
        assertThat(decide(dispute, "adjustment", "5", 1).body()).contains("has changed since");
        assertThat(portal.stores().adjustments().of(MadeUp.JUNE))
                .extracting(Adjustment::amount)
                .containsExactly(new BigDecimal("5.00"));
        assertThat(alder.get(compose(2)).location()).isEqualTo(dispute);
        alder.post(dispute + "/reply", "text", "Not enough");
        assertThat(alder.get("/disputes?export=csv").body()).contains("Awaits an answer");
    }

    @Test
    void aDisputeIsItsFirmsAloneAndItsTextStaysText() throws IOException {
        Client alder = withSevenMisses();
        String dispute = open(alder, 3);
        decide(dispute, "adjustment", "1", 1);
        Client birch = portal.signedIn(portal.trader("birch"));

        assertThat(List.of(
                        birch.get(dispute),
                        birch.post(dispute + "/reply", "text", "x"),
                        birch.get(compose(3)),
                        birch.post(compose(4), "text", "x"),
                        alder.get(compose(4).replace("quantum=1", "quantum=2"))))
                .extracting(Reply::status)
                .containsOnly(404);
        assertThat(birch.get("/disputes?export=csv").body().lines()).hasSize(1);
        assertThat(alder.get(compose(3).replace("2026-06-03", "2026-07-06")).body())
                .contains("has not come yet");
        assertThat(List.of(alder.get(dispute), alder.get("/disputes")))
                .extracting(Reply::body)
                .allSatisfy(page -> assertThat(page).contains("&lt;script&gt;").doesNotContain("<script>alert"));
        assertThat(alder.get("/disputes?export=csv").body()).contains("'=1+1");
        assertThat(pdf("")).contains(HOSTILE + " second line");
    }

    @Test
    void aRejectedDisputeStaysSoUntilTheFirmWritesAgain() {
        Client alder = withSevenMisses();
        String dispute = open(alder, 3);
        decide(dispute, "rejection", "", 1);
        assertThat(alder.get("/disputes?export=csv").body()).contains(",Rejected,");
        assertThat(alder.get("/disputes?export=csv&q=rejected+magn").body()).contains("alder-1");
        assertThat(alder.get("/disputes?export=csv&q=awaits").body().lines()).hasSize(1);
        alder.post(dispute + "/reply", "text", "Look again");
        assertThat(alder.get("/disputes?export=csv").body()).contains("Awaits an answer");
    }

    @Test
    void anExcuseIsVoidedUntilTheCloseAndTheDisputeWaitsAgain() {
        Client alder = withSevenMisses();
        String dispute = open(alder, 3);
        decide(dispute, "excuse", "", 1);
        decide(open(alder, 23), "excuse", "", 1);
        assertThat(June.reward(portal, "alder")).isPositive();
        assertThat(decide(dispute, "void", "", 2).status()).isEqualTo(303);
        assertThat(June.reward(portal, "alder")).isZero();
        assertThat(alder.get(dispute).body()).contains("Awaits an answer", "The excuse is voided");
        assertThat(decide(dispute, "excuse", "", 3).status()).isEqualTo(303);
        June.close(portal);
        assertThat(decide(dispute, "void", "", 4).body()).contains("no excuse that can still be voided");
        assertThat(June.reward(portal, "alder")).isPositive();
    }

    @Test
    void anAttachmentComesBackAsSentAndOnlyToItsFirmAndTheExchange() {
        Client alder = withSevenMisses();
        byte[] page = June.bytes("<script>alert(1)</script>");
        assertThat(alder.postFile(compose(3), "file", "big.bin", new byte[10 * 1024 * 1024 + 1], "text", "See")
                        .body())
                .contains("nor larger than 10 MB");
        assertThat(portal.stores().disputes().ofFirm(null)).isEmpty();
        String dispute = alder.postFile(compose(3), "file", "<b>log.html", page, "text", "See")
                .location();
        alder.postFile(compose(3), "file", "<b>log.html", page, "text", "See");
        Client admin = portal.signedIn(portal.admin());
        assertThat(admin.get(dispute).body()).containsOnlyOnce("&lt;b&gt;log.html");
        Reply file = admin.get(dispute + "/files/0");
        assertThat(file.bytes()).isEqualTo(page);
        assertThat(file.header("Content-Type")).startsWith("application/octet-stream");
        assertThat(file.header("Content-Disposition")).startsWith("attachment");
        assertThat(portal.signedIn(portal.trader("birch"))
                        .get(dispute + "/files/0")
                        .status())
                .isEqualTo(404);
        admin.follow(admin.postFile(
                "/admin" + dispute + "/decision",
                "file",
                "ours.txt",
                June.bytes("ours"),
                "kind",
                "rejection",
                "seen",
                "1",
                "text",
                "No"));
        assertThat(alder.get(dispute + "/files/1").body()).isEqualTo("ours");
    }

    /** Alder misses on 3 June and sends nothing from the 23rd, as birch does: 7 misses and 6, of 5 allowed. */
    private Client withSevenMisses() {
        portal.clock().set(June.OVER);
        MadeUp.twoFirmsThrough(MadeUp.june(22)).loadInto(portal);
        return portal.signedIn(portal.trader("alder"));
    }

    private static String compose(int day) {
        return DisputePages.about("/disputes/new", new Excuse("alder-1", MadeUp.june(day), "MAGN", 1, 1));
    }

    private static String open(Client firm, int day) {
        return firm.post(compose(day), "text", HOSTILE).location();
    }

    private Reply decide(String dispute, String kind, String amount, int seen) {
        Client admin = portal.signedIn(portal.admin());
        return HeldForms.confirmed(
                admin,
                admin.post(
                        "/admin" + dispute + "/decision",
                        "kind",
                        kind,
                        "amount",
                        amount,
                        "seen",
                        Integer.toString(seen),
                        "text",
                        HOSTILE + "\r\nsecond\u0000line"));
    }

    private String pdf(String more) throws IOException {
        return Documents.text(portal.api("alder").get(June.API + "statement.pdf?lang=en" + more));
    }
}
