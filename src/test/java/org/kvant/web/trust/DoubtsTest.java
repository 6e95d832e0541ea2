package org.kvant.web.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.trust.Contest.ORDERS;
import static org.kvant.web.trust.Contest.TRADES;
import static org.kvant.web.trust.Contest.fill;
import static org.kvant.web.trust.Contest.quote;
import static org.kvant.web.trust.Contest.trade;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.kvant.testing.MadeUp;
import org.kvant.trust.DoubtKind;

/** A full score returns half of the active fees. */
class DoubtsTest {
    @AutoClose
    private final Contest contest = new Contest();

    @Test
    void honestReportsRaiseNone() {
        contest.send("alder", ORDERS + quote("alder", 10) + fill("alder", 900, "buy", 5));
        contest.send("alder", TRADES + trade("alder", 7, 900, 5, "buy", 5, "20"));

        assertThat(contest.closing("doubts")).isEmpty();
        assertThat(contest.closing("word")).contains("alder,0.00,0.00,30010.00,");
    }

    @Test
    void eachKindOfTradeHasItsOwnWorthCostliestFirst() {
        contest.send(
                "alder",
                ORDERS
                        + quote("alder", 10)
                        + fill("alder", 901, "buy", 1)
                        + fill("alder", 902, "buy", 5)
                        + fill("alder", 903, "buy", 60_000)
                        + fill("alder", 904, "buy", 5));
        contest.send(
                "alder",
                TRADES
                        + trade("alder", 1, 900, 5, "buy", 5, "20")
                        + trade("alder", 2, 901, 5, "buy", 5, "40")
                        + trade("alder", 3, 902, 5, "buy", 5, "1000000")
                        + trade("alder", 4, 903, 5, "buy", 60_000, "600")
                        + trade("alder", 5, 904, 5, "buy", 5, "2"));

        List<String> doubts = contest.closing("doubts");

        assertThat(doubts)
                .map(line -> line.split(",")[1] + " " + line.split(",")[3])
                .containsExactly(
                        "Fees out of all proportion 500000.00",
                        "Trades of over a thousand quotes’ size 300.00",
                        "Trades beyond their orders’ fills 20.00",
                        "Trades with no order behind them 10.00");
        assertThat(contest.portal
                        .signedIn(contest.portal.trader("alder"))
                        .get("/differences/doubts?month=2026-06&export=csv")
                        .body()
                        .lines()
                        .skip(1))
                .containsExactlyElementsOf(doubts);
    }

    @Test
    void rowsSetAsideEarnNothingAndTheAuditLogAndStatementSaySo() throws IOException {
        contest.send("alder", ORDERS + quote("alder", 10) + fill("alder", 904, "buy", 5));
        contest.send(
                "alder",
                TRADES + trade("alder", 1, 900, 5, "buy", 5, "400") + trade("alder", 5, 904, 5, "buy", 5, "2"));

        assertThat(contest.rule(DoubtKind.NO_ORDER, true, " ").body()).contains("Reason: ");
        assertThat(contest.reward("alder")).isEqualByComparingTo("30201");
        contest.rule(DoubtKind.NO_ORDER, true, "<b>Made up</b>");
        assertThat(contest.reward("alder")).isEqualByComparingTo("30001");
        contest.admin().post(Contest.PAGE + "/rulings/1/take-back");
        assertThat(contest.reward("alder")).isEqualByComparingTo("30201");
        assertThat(contest.rule(DoubtKind.NO_ORDER, true, "<b>Made up</b>").body())
                .contains("&lt;b&gt;Made up");

        contest.send("alder", TRADES + trade("alder", 2, 800, 5, "buy", 5, "400"));
        assertThat(contest.reward("alder"))
                .as("more of the same do not slip past")
                .isEqualByComparingTo("30001");
        assertThat(contest.closeMonth().body()).contains("\"total\":30001.00").doesNotContain("no order");

        assertThat(contest.admin().get("/admin/audit?export=csv").body())
                .contains("Set rows of 2026-06 aside", "Took back", "<b>Made up</b>");
        try (PDDocument pdf = Loader.loadPDF(
                contest.api("alder").get(Contest.MONTH + "statement.pdf").bytes())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Rows set aside", "<b>Made up</b>", "The firm’s word alone 30,001.00");
        }
        assertThat(contest.admin()
                        .follow(contest.admin().post(Contest.PAGE + "/rulings/2/take-back"))
                        .body())
                .contains("already closed", "Rows set aside");
        contest.assertVerified();
    }

    @Test
    void theExchangesRowsAreNeverSetAside() {
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("alder", TRADES + trade("alder", 1, 900, 5, "buy", 5, "400"));
        contest.rule(DoubtKind.NO_ORDER, true, "No order");

        contest.send(null, TRADES + trade("alder", 1, 900, 5, "buy", 5, "400"));

        assertThat(contest.reward("alder")).isEqualByComparingTo("30200");
    }

    @Test
    void anAcceptanceCoversOnlyWhatTheAdminSaw() {
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("alder", TRADES + trade("alder", 1, 900, 5, "buy", 5, "20"));
        String seen = contest.admin().get(Contest.PAGE).find("name=\"key\" value=\"(\\w+)");
        assertThat(contest.rule(DoubtKind.NO_ORDER, false, "Placed by phone").body())
                .contains("No doubt or difference is open", "Placed by phone");

        contest.send("alder", TRADES + trade("alder", 2, 901, 5, "buy", 5, "400"));

        assertThat(contest.admin()
                        .follow(contest.admin()
                                .post(Contest.PAGE + "/rulings", "firm", "alder", "key", seen, "reason", "Blind"))
                        .body())
                .contains("This doubt has changed", "1 doubt or difference awaits");
        assertThat(contest.closeMonth().body()).contains("Worth 210.00");
    }

    @Test
    void aLogThatStopsIsWorthWhatIsCreditedAfterIt() {
        contest.send("birch", ORDERS + quote("birch", 12));
        contest.send(
                "alder", ORDERS + quote("alder", 10).replaceAll(".*cancel.*\n", "") + fill("alder", 900, "buy", 1));

        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("stops with orders resting", "5000.00", "at 12:00");

        contest.rule(DoubtKind.LOG_STOPS, true, "Cut at noon");
        assertThat(contest.result("presence.csv"))
                .contains("alder-1,share-futures,2026-06-02,MAGN,1,MAGN-6.26,50,50,22680.000,7200.000,false");
        assertThat(contest.closeMonth().status()).isEqualTo(200);
        contest.assertVerified();
    }

    @Test
    void aRivalsTradeReportedAsOnesOwnIsShownToTheAdminAlone() {
        contest.send("birch", ORDERS + quote("birch", 10) + fill("birch", 900, "buy", 5));
        contest.send("birch", TRADES + trade("birch", 7, 900, 5, "buy", 5, "20"));
        contest.send(null, TRADES + trade("alder", 7, 900, 5, "buy", 5, "20"));

        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("birch-1,Trades that may not be", "10.00", "also reported for alder-1");
        assertThat(contest.portal
                        .signedIn(contest.portal.trader("birch"))
                        .get("/differences/doubts?month=2026-06")
                        .body())
                .contains("No doubt");
    }

    /** Oak quotes ALUM, which falls with the COPPER that it does not. No volume changes that. */
    @Test
    void theOtherSideOfATradeIsNoDoubtWhereNothingIsRated() {
        MadeUp metals = new MadeUp().enrol("oak", "metals", "ALUM COPPER", "1").enrol("elm", "metals", "ALUM", "1");
        for (String contract : List.of("ALUM-9.26", "ALUM-12.26", "COPPER-9.26", "COPPER-12.26")) {
            metals.future(
                    contract,
                    contract.split("-")[0],
                    contract.contains("9") ? "2026-09-17" : "2026-12-17",
                    "1",
                    "10000");
            MadeUp.TRADING_DATES.stream()
                    .filter(date -> contract.startsWith("ALUM"))
                    .forEach(date -> metals.quote("oak", contract, date, "06:00", "23:55", "10000", "10001", 10_000));
        }
        for (String time : List.of("09:30", "12:00")) {
            String row = "2026-06-02T" + time + ":00,%s,ALUM-9.26," + time.replace(":", "") + ",%s,10000,1,0,0,limit";
            metals.trade("elm", row.formatted("ELM", "1,2,buy")).trade("oak", row.formatted("OAK", "2,1,sell"));
        }
        metals.loadInto(contest.portal);

        assertThat(contest.closing("doubts")).isNotEmpty().noneMatch(line -> line.contains("others’ ratings"));
    }

    @Test
    void aPrizeWonByVolumeAlone() {
        contest.send("alder", ORDERS + fill("alder", 5, "buy", 5));
        contest.send("alder", TRADES + trade("alder", 1, 5, 900, "buy", 5, "0"));

        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("A prize with almost no presence", "30000.00");
    }

    @Test
    void reportsThatTheExchangeOverridesAreADifferenceWithItsWorth() {
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("alder", TRADES + trade("alder", 1, 900, 5, "buy", 5, "100"));
        contest.send(null, TRADES + trade("alder", 1, 900, 5, "buy", 5, "20"));

        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("differ from the exchange’s records,MAGN,40.00,40.00");
    }
}
