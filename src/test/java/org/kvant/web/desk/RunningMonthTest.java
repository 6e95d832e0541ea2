package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.desk.Html.figure;
import static org.kvant.web.desk.Html.rows;
import static org.kvant.web.desk.Html.text;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;

/**
 * It is 15 June. Alder and birch have reported through the 10th, eight dates, each worth a rebate of 0.25 x 100 x 2
 * if met. Cedar quotes 52 wide against a limit of 50 on its first four dates and leaves on the fifth; elm is silent.
 */
class RunningMonthTest {
    private static final String MISS =
            "/obligation?participant=alder-1&date=2026-06-03&instrument=MAGN&quantum=1&expiry=1";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client alder;
    private static Client cedar;

    @BeforeAll
    static void load() {
        MadeUp exchange = MadeUp.twoFirmsThrough(june(10))
                .enrol("cedar", "share-futures", "MAGN", "1")
                .enrol("elm", "share-futures", "MAGN", "1");
        for (int day = 1; day <= 4; day++) {
            exchange.quote("cedar", "MAGN-6.26", june(day), "09:59", "19:00", "9974", "10026", 50)
                    .active("cedar", "MAGN-6.26", june(day), "12:00", 5, "100.00");
        }
        exchange.quote("cedar", "MAGN-6.26", june(5), "09:59", "19:00", "9990", "10010", 40)
                .loadInto(PORTAL);
        alder = PORTAL.signedIn(PORTAL.trader("alder"));
        cedar = PORTAL.signedIn(PORTAL.trader("cedar"));
    }

    @Test
    void theMonthTellsWhatIsEarnedAndWhichReportsAreLateButNotTodays() {
        Reply page = alder.get("/month");

        assertThat(figure(page, "earned")).isEqualTo("350.00 ₽");
        assertThat(text(page))
                .contains(
                        "June 2026", "Reports are missing for 11 Jun. ", "figures as of 15 Jun 2026, 12:00", "7 of 8");
        assertThat(rows(page, "latest-misses")).isEqualTo("3 Jun MAGN-6.26 quantum 1 33.33% 70% No quotes");
        assertThat(rows(page, "places")).startsWith("MAGN 1 of ");
    }

    @Test
    void anInstrumentOnItsLastMissNeedsAttention() {
        assertThat(text(cedar.get("/month"), "ul", "attention"))
                .matches("MAGN, quantum 1: the next miss is one too many, and [\\d,]+ ₽ falls with it .* risk");
        assertThat(text(alder.get("/month"))).contains("No instrument is lost");
    }

    @Test
    void theHeatMapShowsActualBesideRequiredWithMissesLeft() {
        Reply page = alder.get("/compliance");

        assertThat(text(page, "table", "heat")).endsWith("70% 1 / 5 4 100 100 33 100 100 100 100 100");
        assertThat(page.body())
                .containsPattern("class=\"missed\" href=\"[^\"]*date=2026-06-03\"")
                .containsPattern("class=\"awaited\" href=\"[^\"]*date=2026-06-11")
                .doesNotContain("date=2026-06-15");
    }

    @Test
    void searchAndFiltersNarrowTheHeatMap() {
        assertThat(alder.get("/compliance?q=magn&show=misses").body()).contains("id=\"heat\"");
        assertThat(cedar.get("/compliance?show=risk").body()).contains("id=\"heat\"");
        assertThat(text(alder.get("/compliance?show=risk"))).contains("No instrument matches");
        assertThat(text(alder.get("/compliance?q=zinc"))).contains("No instrument matches");
    }

    @Test
    void anInstrumentListsEachDateWithItsTerms() {
        Reply page = alder.get("/compliance?instrument=MAGN");

        assertThat(rows(page, "units"))
                .contains(
                        "3 Jun 1 MAGN-6.26 Missed 33.33% 70% 50 50 No quotes",
                        "11 Jun 1 MAGN-6.26 Report not yet sent — 70%");
        assertThat(rows(page, "counters"))
                .startsWith("Quantum 1 expiry 1 1 / 5 4 ")
                .contains("3 Jun");
    }

    @Test
    void aMissTellsWhyWhereAndWhatItCost() {
        Reply page = alder.get(MISS);

        assertThat(figure(page, "result")).isEqualTo("Missed");
        assertThat(figure(page, "cost")).isEqualTo("50.00 ₽");
        assertThat(rows(page, "causes")).contains("No quotes", "6 h 0 min 0 s 66.66%");
        assertThat(rows(page, "gaps")).matches("13:00:00 19:00:00 6 h 0 min 0 s No quotes orders.csv, line \\d+");
        assertThat(text(page, "ol", "derivation")).contains("Limit = 0.5% × 10,000 = 50");
        assertThat(page.body()).contains("/disputes/new?participant=alder-1");
    }

    @Test
    void aDateWithNoReportShowsNoZero() {
        Reply page = alder.get(MISS.replace("06-03", "06-11"));

        assertThat(figure(page, "presence")).isEqualTo("—");
        assertThat(text(page)).contains("No order log").doesNotContain("What it cost");
    }

    @Test
    void rewardLinesAddUpAndAProvisionalPrizeIsNotInThem() {
        Reply page = alder.get("/reward");

        assertThat(figure(page, "reward-total")).isEqualTo("350.00 ₽");
        assertThat(text(page))
                .containsPattern("Prize [\\d,]+ ₽ if places hold 0.00 ₽")
                .contains("Fee rebate 350.00 ₽");
        assertThat(figure(page, "left-total")).isEqualTo("50.00 ₽");
        assertThat(text(page, "div", "left-by-cause")).isEqualTo("No quotes 50.00 ₽");
    }

    @Test
    void aLineOpensDownToItsDatesAsAPageOrAFragment() {
        String line = "/reward/line?instrument=MAGN&component=rebate";
        Reply fragment = alder.send(alder.request(line).header("HX-Request", "true"));

        assertThat(text(fragment)).contains("Quantum 1, MAGN-6.26: 0.25 × 100.00 ₽ × 2 50.00 ₽");
        assertThat(fragment.body()).contains("date=2026-06-03").doesNotContain("<html");
        assertThat(figure(alder.get(line), "line-amount")).isEqualTo("350.00 ₽");
    }

    @Test
    void theProjectionsCourseEndsAtTheFiguresOfThePage() {
        Reply page = alder.get("/projection");

        assertThat(figure(page, "expected")).isEqualTo(figure(alder.get("/month"), "expected"));
        assertThat(text(alder.get("/projection/course")))
                .contains("1 Jun 50.00 ₽", "3 Jun 100.00 ₽")
                .endsWith("15 Jun 350.00 ₽ " + figure(page, "expected") + " " + figure(page, "range"));
    }

    @Test
    void theRankingSplitsTheRatingAndPricesTheNextPlace() {
        Client birch = PORTAL.signedIn(PORTAL.trader("birch"));

        // Each date gives 0.2 for time and 0.6 x (50 - 40) / 50 for spread.
        assertThat(rows(birch.get("/ranking"), "standings"))
                .contains("2 of 2", "2.560000 1.600000 0.000000 0.960000")
                .as("nobody has reported 11 June")
                .endsWith("0 / 4");
        Reply places = birch.get("/ranking?instrument=MAGN");
        assertThat(text(places))
                .contains("Provisional", "0 of 4 participants have reported")
                .containsPattern("which is [\\d,]+ ₽ more");
        assertThat(rows(places, "history"))
                .containsPattern("1 Jun 2 of 2 [\\d,]+ ₽ 0.320000 0.200000 0.000000 0.120000 0.240000 ")
                .containsPattern(" 3 / 4 4 Jun ")
                .containsPattern(" 2 / 4 9 Jun ");
    }

    @Test
    void aWhatIfJustTightOrLargeEnoughWinsTheDatesBack() {
        assertThat(rows(cedar.get("/what-if?instrument=MAGN&ticks=1"), "comparison"))
                .contains("Misses 5 5 0");
        assertThat(rows(cedar.get("/what-if?instrument=MAGN&ticks=2"), "comparison"))
                .contains("Misses 5 1 −4", "Fee rebate 0.00 ₽ 200.00 ₽ +200.00 ₽");
        assertThat(rows(cedar.get("/what-if?instrument=MAGN&percent=24"), "comparison"))
                .contains("Misses 5 5 0");
        Reply larger = cedar.get("/what-if?instrument=MAGN&percent=25");
        assertThat(rows(larger, "changes")).isEqualTo("5 Jun MAGN-6.26 quantum 1 70% 0.00% 100.00%");
        assertThat(text(larger)).contains("Fills and fees are held as they were");
        assertThat(figure(cedar.get("/reward"), "reward-total")).isEqualTo("0.00 ₽");
    }

    @Test
    void aFirmWithNoReportsOrNoProgramIsToldWhatToDo() {
        Client elm = PORTAL.signedIn(PORTAL.trader("elm"));

        assertThat(text(elm.get("/month")))
                .contains("No reports for this month yet")
                .doesNotContain("0.00");
        assertThat(text(elm.get("/projection"))).contains("Nothing to project from yet");
        assertThat(text(elm.get("/what-if?ticks=1"))).contains("no order log to replay");
        assertThat(rows(elm.get("/ranking"), "standings")).doesNotContain("0.0", "₽");
        assertThat(text(PORTAL.signedIn(PORTAL.trader("fir")).get("/reward"))).contains("No obligations in this month");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/month?table=",
                "/month?table=attention",
                "/month?table=places",
                "/month?table=misses",
                "/compliance?table=",
                "/compliance?instrument=MAGN&table=misses",
                "/reward?table=",
                "/reward?table=programs",
                "/reward?table=left",
                "/projection?table=",
                "/projection/course?table=",
                "/ranking?table=",
                "/ranking?instrument=MAGN",
                "/what-if?ticks=3",
                "/what-if?ticks=3&table=changes",
                MISS,
                MISS + "&table=gaps",
                MISS + "&table=causes"
            })
    void everyTableExportsAndNothingNamesOrReachesARival(String url) {
        Reply csv = alder.get(url + "&export=csv");

        assertThat(csv.header("Content-Type")).startsWith("text/csv");
        assertThat(csv.body() + alder.get(url).body()).doesNotContain("birch", "BIRCH", "cedar", "CEDAR");
        assertThat(alder.get(url + "&export=xlsx").body()).startsWith("PK");
        assertThat(cedar.get(url + "&firm=alder").status()).isEqualTo(404);
        assertThat(cedar.get(url + "&participant=alder-1").status()).isEqualTo(404);
        assertThat(cedar.get(url + "&participant=alder-1&firm=cedar").status()).isEqualTo(404);
        assertThat(PORTAL.anonymous().get(url).location()).startsWith("/login");
    }

    @Test
    void anExportLeavesWhatIsUnknownEmpty() {
        assertThat(alder.get("/compliance?export=csv").body().lines().filter(line -> line.startsWith("2026-06-11")))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(",,Report not yet sent,,,,,,,,"));
    }

    @Test
    void anAdminOpensAnyFirmsDeskAndItsLinksKeepTheFirm() {
        Client admin = PORTAL.signedIn(PORTAL.admin());

        assertThat(admin.get("/reward").body()).contains("/reward?firm=birch");
        Reply page = admin.get("/reward?firm=birch");
        assertThat(figure(page, "reward-total")).isEqualTo("400.00 ₽");
        assertThat(page.body()).contains("/ranking?month=2026-06&amp;firm=birch");
        assertThat(text(admin.get(MISS))).contains("Missed").doesNotContain("Dispute ");
        assertThat(admin.get("/month?firm=nobody").status()).isEqualTo(404);
    }

    @ParameterizedTest
    @CsvSource({
        "/month?month=June, 400",
        "/compliance?show=some, 400",
        "/what-if?ticks=-1, 400",
        "/what-if?percent=1001, 400",
        "/obligation?instrument=MAGN, 400",
        "/compliance?quantum=2, 404",
        "/compliance?instrument=ZINC, 404",
        "/ranking?league=none, 404",
        "/ranking?instrument=ZINC, 404",
        "/reward/line?instrument=MAGN&component=fixed, 404",
        "/month?participant=nobody, 404",
        MISS + "&rung=2, 404",
        "/obligation?date=2026-06-06&instrument=MAGN&quantum=1, 404",
        "/month?month=1999-01, 200",
        "/ranking?month=2026-07, 200",
        "/projection/course?month=2026-07, 200"
    })
    void anOddAddressGetsAPlainAnswer(String url, int status) {
        assertThat(alder.get(url).status()).isEqualTo(status);
    }
}
