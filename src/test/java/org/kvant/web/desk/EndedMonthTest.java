package org.kvant.web.desk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.JUNE;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.desk.Html.figure;
import static org.kvant.web.desk.Html.rows;
import static org.kvant.web.desk.Html.text;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.kvant.service.Actor;
import org.kvant.store.monthend.Adjustment;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.testing.TestPortal;
import org.kvant.web.Urls;

/** It is 6 July, and June is over. Alder missed 3 June; cedar quoted, 2 wider than the limit, on its first six dates. */
class EndedMonthTest {
    private static final String HOSTILE = "=1+1 <script>\"x\"</script>\nsecond line";

    @AutoClose
    static final TestPortal PORTAL = new TestPortal();

    private static Client alder;
    private static Client cedar;

    @BeforeAll
    static void load() {
        PORTAL.clock().set(Instant.parse("2026-07-06T09:00:00Z"));
        MadeUp exchange = MadeUp.twoFirmsThrough(june(29))
                .participant("cedar-1,cedar,share-futures,CEDAR,MAGN,1,2026-06-01,2026-06-09,");
        for (LocalDate date : MadeUp.TRADING_DATES.subList(0, 7)) {
            exchange.quote(
                            "cedar",
                            "MAGN-6.26",
                            date,
                            "09:59",
                            "19:00",
                            "9974",
                            date.equals(june(9)) ? "10000" : "10026",
                            50)
                    .active("cedar", "MAGN-6.26", date, "12:00", 5, "100.00");
        }
        exchange.loadInto(PORTAL);
        PORTAL.stores()
                .adjustments()
                .add(new Adjustment(
                        0,
                        JUNE,
                        "alder",
                        "alder-1",
                        "MAGN",
                        new BigDecimal("-12.34"),
                        HOSTILE,
                        PORTAL.clock().instant()));
        PORTAL.access().firms().rename(Actor.SYSTEM, "alder", "<b>Alder</b> & \"Co\"");
        assertThat(PORTAL.api(null)
                        .postBytes("/api/v1/months/2026-06/close", new byte[0])
                        .status())
                .isEqualTo(200);
        alder = PORTAL.signedIn(PORTAL.trader("alder"));
        cedar = PORTAL.signedIn(PORTAL.trader("cedar"));
    }

    @Test
    void theDeskOpensOnTheLatestMonthWithReportsAndMarksItClosed() {
        assertThat(text(alder.get("/month")))
                .contains(
                        "June 2026 ", "Closed: final", "No report for 30 Jun. A date with no report counts as missed.")
                .doesNotContain("Expected", "Upload reports");
        assertThat(text(alder.get("/ranking"))).doesNotContain("Provisional");
        assertThat(alder.get("/compliance").body())
                .containsPattern("class=\"no_report\" href=\"[^\"]*date=2026-06-30\" title=\"No report\"></a>");
    }

    @Test
    void theTotalHoldsPrizeAndAdjustmentsAndEqualsTheStatements() {
        // First place, and 19 of 21 dates at 50.00.
        String total = "30,937.66 ₽";

        assertThat(figure(alder.get("/reward"), "reward-total")).isEqualTo(total);
        assertThat(figure(alder.get("/month"), "earned")).isEqualTo(total);
        assertThat(text(alder.get("/statements"))).contains(total);
        assertThat(alder.get("/reward?export=csv").body()).contains("30000.00", "950.00", "-12.34");
        assertThat(text(cedar.get("/reward"))).doesNotContain("12.34");
    }

    @Test
    void typedTextStaysText() {
        assertThat(alder.get("/reward").body())
                .contains("&lt;script&gt;", "&lt;b&gt;Alder")
                .doesNotContain("<script>\"x", "<b>Alder");
        assertThat(alder.get("/reward?export=csv").body()).contains("\"'=1+1 <script>\"\"x\"\"");
        assertThat(alder.get("/compliance?q=" + Urls.encode("\"><i>x")).body()).doesNotContain("\"><i>x");
    }

    @Test
    void aLostInstrumentTellsWhatFellWithItAndWhatWouldHaveSavedIt() {
        assertThat(text(cedar.get("/month"), "ul", "attention"))
                .startsWith("MAGN, quantum 1: 6 misses of 5 allowed, and 50 ₽ fell with it");
        assertThat(text(cedar.get("/reward"), "div", "left-by-cause"))
                .isEqualTo("Too wide 300.00 ₽ Lost to too many misses 50.00 ₽");
        assertThat(text(cedar.get("/compliance"), "table", "heat")).contains("6 / 5 Lost");
        assertThat(rows(cedar.get("/ranking"), "standings")).contains("Lost 0 ₽");

        Reply whatIf = cedar.get("/what-if?ticks=2");
        assertThat(text(whatIf)).contains("These quotes would have saved MAGN.");
        assertThat(rows(whatIf, "comparison"))
                .contains("Misses 6 0 −6", "Prize 0.00 ₽ 20,000.00 ₽", "Fee rebate 0.00 ₽ 350.00 ₽");
    }

    @Test
    void theProjectionEndsAtTheCalculatedReward() {
        assertThat(text(alder.get("/projection/course"))).endsWith("30 Jun 30,950.00 ₽ 30,950 ₽ 30,950 – 30,950 ₽");
    }

    @Test
    void turningToAMonthWithoutTheParticipantIsNoError() {
        assertThat(text(cedar.get("/ranking?participant=cedar-1&month=2026-07")))
                .contains("No obligations in this month");
    }
}
