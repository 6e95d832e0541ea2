package org.kvant.web.monthend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.HeldForms.confirmed;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.Client;
import org.kvant.testing.HeldForms;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.testing.WorkedMonth;
import org.kvant.text.Formats;
import org.kvant.text.Language;

class CorrectionsTest {
    @AutoClose
    final TestPortal portal = new TestPortal();

    @Test
    void anySumIsConfirmedAndAnOutlandishOneIsQuestioned() {
        June.ended(portal);
        Client admin = portal.signedIn(portal.admin());
        Reply usual = June.adjust(admin, "8,523.90 ₽");
        assertThat(usual.body())
                .contains("Eight thousand five hundred twenty-three roubles 90 kopecks")
                .doesNotContain("_sure");
        Reply slip = June.adjust(admin, "852390000");
        assertThat(slip.body()).contains("Is a decimal mark missing?");
        assertThat(HeldForms.asksToConfirm(HeldForms.press(admin, slip, "id=\"confirm\"")))
                .as("the question is not answered")
                .isTrue();
        assertThat(HeldForms.press(admin, slip, "id=\"confirm\"", "_amend", "on")
                        .body())
                .contains("Nothing was saved", "value=\"852390000\"");
        assertThat(June.adjust(admin, "-900000").body()).contains("fall below zero");
        assertThat(adjustments()).isEmpty();

        admin.follow(confirmed(admin, usual));
        assertThat(confirmed(admin, usual).body())
                .as("sent twice")
                .contains("already has an adjustment of the same sum");
        assertThat(adjustments()).containsExactly(new BigDecimal("8523.90"));
    }

    @Test
    void aSumFarBeyondTheMissesCostIsQuestioned() {
        June.ended(portal);
        Client admin = portal.signedIn(portal.admin());
        portal.signedIn(portal.trader("alder")).post("/disputes/new?" + WorkedMonth.DISPUTED, "text", "Outage");
        // A full score would have returned half of that day's 100.00 in fees.
        assertThat(Documents.plain(admin.get("/disputes/1").find("(?s)id=\"miss-cost\"(.*?)</p>")))
                .contains("50.00 ₽");
        assertThat(admin.post(
                                "/admin/disputes/1/decision",
                                "kind",
                                "adjustment",
                                "amount",
                                "5000",
                                "seen",
                                "1",
                                "text",
                                "x")
                        .body())
                .contains("The sum is 100 times");
    }

    @Test
    void aVoidedAdjustmentLeavesNoTraceOnTheStatementAndNoneIsVoidedAfterTheClose() throws IOException {
        June.ended(portal);
        Client admin = portal.signedIn(portal.admin());
        confirmed(admin, June.adjust(admin, "852390000"));
        confirmed(admin, June.adjust(admin, "8523.90"));
        assertThat(admin.get("/admin/months/2026-06").find("(?s)id=\"check-adjustments\"(.*?)</details>"))
                .contains("Warning", "852,390,000.00", "8,523.90");

        admin.follow(voided(admin, "/adjustments/1"));
        assertThat(voided(admin, "/adjustments/1").body()).contains("voided already");
        assertThat(June.close(portal).body())
                .contains("\"total\":" + June.reward(portal, "alder").add(new BigDecimal("8523.90")));
        assertThat(pdf("alder"))
                .contains("8,523.90", "by the exchange’s decision")
                .doesNotContain("852,390,000");
        assertThat(voided(admin, "/adjustments/2").body()).contains("nothing in it can be voided");

        confirmed(admin, June.adjust(admin, "-23.90"));
        assertThat(pdf("alder"))
                .contains(
                        "No. 202606-001-1",
                        June.payable(June.reward(portal, "alder").add(new BigDecimal("8500"))));
        assertThat(admin.get(June.CORRECTIONS + "?export=csv").body()).contains(",,852390000.00,Typing slip");
    }

    @Test
    void anOutageCostsWhatItsPreviewSaidAndIsVoidedWhole() {
        Client admin = withSixMissesOfBirchAndSevenOfAlder();
        Reply preview = outage(admin, "2026-06-23", "10:00", "19:00", "magn");
        assertThat(June.reward(portal, "birch")).isZero();

        admin.follow(confirmed(admin, preview));
        portal.application().finishJobs();
        BigDecimal restored = June.reward(portal, "birch");
        assertThat(restored).isPositive();
        assertThat(June.reward(portal, "alder"))
                .as("six misses are still too many")
                .isZero();
        assertThat(facts(preview))
                .contains(
                        "Misses excused 2",
                        "Cost to the exchange " + Formats.of(Language.EN).number(restored, 2))
                .doesNotContain("alder-1");
        assertThat(outage(admin, "2026-06-23", "10:00", "19:00", "").body()).contains("no miss to excuse");

        admin.follow(voided(admin, "/outages/1"));
        assertThat(June.reward(portal, "birch")).isZero();
    }

    @Test
    void aShortOutageIsQuestionedAndCanLeaveTheMissesThatItDoesNotExplain() {
        Client admin = withSixMissesOfBirchAndSevenOfAlder();
        assertThat(outage(admin, "2026-06-03", "13:00", "13:05", "").body())
                .contains("would have been missed with no outage too");
        assertThat(outage(admin, "2026-06-03", "13:00", "13:05", "", "explained-only", "on")
                        .body())
                .contains("no miss to excuse");
        assertThat(outage(admin, "2026-06-03", "13:00", "19:00", "", "explained-only", "on")
                        .body())
                .contains("Misses excused")
                .doesNotContain("_sure");
        assertThat(List.of(
                        outage(admin, "2026-06-03", "19:00", "20:00", ""),
                        outage(admin, "2026-06-03", "14:00", "13:00", ""),
                        outage(admin, "2026-07-01", "10:00", "13:00", ""),
                        outage(admin, "2026-06-03", "10:00", "13:00", "GOLD")))
                .extracting(Reply::status)
                .containsOnly(422);
    }

    @Test
    void anOutageInAClosedMonthIsPaidOnceByCorrectingStatements() throws IOException {
        Client admin = withSixMissesOfBirchAndSevenOfAlder();
        June.close(portal);
        admin.follow(confirmed(admin, outage(admin, "2026-06-23", "10:00", "19:00", "")));
        assertThat(adjustments())
                .singleElement()
                .satisfies(paid -> assertThat(pdf("birch"))
                        .contains("No. 202606-002-1", "outage of 23 Jun 2026, 10:00–19:00", June.payable(paid)));
        assertThat(June.reward(portal, "birch")).as("the closed results stay").isZero();
        assertThat(pdf("alder")).doesNotContain("Correcting");

        admin.follow(confirmed(admin, outage(admin, "2026-06-24", "10:00", "19:00", "")));
        assertThat(portal.stores().adjustments().of(MadeUp.JUNE))
                .as("alder is restored and takes first place, but birch loses nothing")
                .extracting(Adjustment::firm)
                .containsExactly("birch", "alder");
    }

    private Client withSixMissesOfBirchAndSevenOfAlder() {
        portal.clock().set(June.OVER);
        MadeUp.twoFirmsThrough(MadeUp.june(22)).loadInto(portal);
        return portal.signedIn(portal.admin());
    }

    private static Reply outage(Client admin, String date, String from, String to, String instruments, String... more) {
        return admin.post(
                June.CORRECTIONS + "/outages",
                Stream.concat(
                                Stream.of(
                                        "date",
                                        date,
                                        "from",
                                        from,
                                        "to",
                                        to,
                                        "instruments",
                                        instruments,
                                        "text",
                                        "Gateway down"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Reply voided(Client admin, String what) {
        return admin.post(June.CORRECTIONS + what + "/void", "reason", "Typing slip");
    }

    private static String facts(Reply page) {
        return Documents.plain(page.find("(?s)(<dl.*</dl>)").replaceAll("<[^>]*>", " "));
    }

    private List<BigDecimal> adjustments() {
        return portal.stores().adjustments().of(MadeUp.JUNE).stream()
                .map(Adjustment::amount)
                .toList();
    }

    private String pdf(String firm) throws IOException {
        return Documents.text(portal.api(firm).get(June.API + "statement.pdf?lang=en"));
    }
}
