package org.kvant.web.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.web.trust.Contest.ORDERS;
import static org.kvant.web.trust.Contest.TRADES;
import static org.kvant.web.trust.Contest.fill;
import static org.kvant.web.trust.Contest.quote;
import static org.kvant.web.trust.Contest.trade;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.service.Actor;
import org.kvant.testing.Client;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.trust.DoubtKind;

/** What a careless or dishonest firm can send, and that it harms nobody. */
class DishonestUploadsTest {
    private static final String STOCK = """
            <MICEX_DOC><%s><RECORDS TradeDate="2026-06-02" BoardId="TQBR" SecurityId="MAGN-6.26" BuySell="B" TradeNo="7" %s/></%s></MICEX_DOC>""";

    @AutoClose
    private final Contest contest = new Contest();

    @ParameterizedTest
    @ValueSource(strings = {"ClrComm=\"1000000\"", "IsCancel=\"Y\""})
    void aFirmsClearingReportDoesNotChangeTheExchangesTrade(String claim) {
        contest.send("alder", ORDERS + quote("alder", 10) + fill("alder", 900, "buy", 5));
        contest.send(
                null,
                STOCK.formatted(
                        "SEM03",
                        "TradeTime=\"12:00:00\" TrdAccId=\"ALDER\" OrderNo=\"900\" Price=\"10000\" Quantity=\"5\" ExchComm=\"12\"",
                        "SEM03"));
        contest.send(null, STOCK.formatted("EQM06", "ClrComm=\"8\"", "EQM06"));
        assertThat(contest.result("rewards.csv")).contains("alder-1,share-futures,MAGN,rebate,10.00");

        contest.send("alder", STOCK.formatted("EQM06", claim, "EQM06"));

        assertThat(contest.result("rewards.csv")).contains("alder-1,share-futures,MAGN,rebate,10.00");
    }

    @Test
    void claimingTheOtherSideOfARecordedTradeLeavesTheRivalsRating() {
        contest.send(null, ORDERS + quote("alder", 11) + fill("alder", 5, "buy", 40));
        contest.send(null, TRADES + trade("alder", 7, 5, 900, "buy", 40, "0"));
        contest.send("birch", ORDERS + quote("birch", 10));
        String ranking = contest.result("ranking.csv");
        assertThat(ranking).contains("alder-1,1,");

        contest.send("birch", TRADES + trade("birch", 7, 900, 5, "sell", 40, "0"));

        assertThat(contest.result("ranking.csv")).isEqualTo(ranking);
    }

    @Test
    void aClaimOnARivalsOwnReportIsShownWithItsWorthAndCanBeSetAside() {
        contest.send("alder", ORDERS + quote("alder", 11) + fill("alder", 5, "buy", 40));
        contest.send("alder", TRADES + trade("alder", 7, 5, 900, "buy", 40, "0"));
        contest.send("birch", ORDERS + quote("birch", 10) + fill("birch", 900, "sell", 40));
        contest.send("birch", TRADES + trade("birch", 7, 900, 5, "sell", 40, "0"));

        assertThat(contest.reward("alder")).isEqualByComparingTo("25000");
        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("birch-1", "5000.00", "takes 40 off the passive volume of alder-1");
        assertThat(contest.admin().get(Contest.PAGE).body()).contains("alder: −5,000.00");
        Client birch = contest.portal.signedIn(contest.portal.trader("birch"));
        assertThat(birch.get("/differences/doubts?month=2026-06").body())
                .contains("No doubt")
                .doesNotContain("alder");

        contest.rule(DoubtKind.OTHER_SIDE, true, "Not its trade");

        assertThat(contest.reward("alder")).isEqualByComparingTo("30000");
        assertThat(birch.get("/differences/doubts?month=2026-06").body())
                .contains("Not its trade")
                .doesNotContain("alder");
        assertThat(contest.closeMonth().status()).isEqualTo(200);
        contest.assertVerified();
    }

    @Test
    void aBillionContractsWithNoOrderAreFlaggedBeforeTheClose() {
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("birch", ORDERS + quote("birch", 12));
        contest.send("birch", TRADES + trade("birch", 7, 5, 900, "buy", 1_000_000_000, "0"));

        assertThat(contest.reward("birch")).isEqualByComparingTo("30000");
        assertThat(contest.admin().get(Contest.PAGE).body()).contains("1 doubt or difference awaits a decision");
        Reply closed = contest.closeMonth();
        assertThat(closed.status()).isEqualTo(200);
        assertThat(closed.body())
                .contains(
                        "\"warnings\":[\"birch. Trades with no order behind them: birch-1, MAGN. Worth 5,000.00",
                        "volume 1,000,000,000");
        assertThat(contest.closeMonth().body()).isEqualTo(closed.body());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTradeOfAnAccountThatIsNotEnrolledDoesNotRefuseTheExchangesFile(boolean firmFirst) {
        contest.send("alder", ORDERS + quote("alder", 10));
        Runnable own = () -> contest.send("alder", TRADES + trade("stranger", 7, 900, 5, "buy", 5, "1"));
        Runnable official = () -> contest.send(
                null, TRADES + trade("alder", 7, 900, 5, "buy", 5, "20") + trade("birch", 8, 901, 6, "buy", 5, "20"));

        (firmFirst ? List.of(own, official) : List.of(official, own)).forEach(Runnable::run);

        assertThat(contest.result("rewards.csv")).contains("alder-1,share-futures,MAGN,rebate,10.00");
        assertThat(contest.portal.shared().jobs().list(Actor.SYSTEM)).isEmpty();
    }

    @Test
    void rowsOfASecondAccountNeitherRefuseNorChangeWhatTheExchangeSuppliedOfTheFirst() {
        new MadeUp()
                .participant("alder-1,alder,share-futures,ALDER ALDER2,MAGN,1,2026-06-02,2026-06-02,")
                .loadReferenceInto(contest.portal);
        contest.send("alder", ORDERS + quote("alder", 10));
        contest.send("alder", TRADES + trade("alder2", 7, 900, 5, "buy", 5, "400"));
        contest.send("alder", STOCK.formatted("EQM06", "IsCancel=\"Y\"", "EQM06"));

        contest.send(null, TRADES + trade("alder", 7, 900, 5, "buy", 5, "20"));

        assertThat(contest.result("rewards.csv")).contains("alder-1,share-futures,MAGN,rebate,10.00");
    }

    @Test
    void anotherAccountsSessionDoesNotEndTheOrdersThatTheExchangeSupplied() {
        String header = "moment;client_code;isin;id_ord;dir;action;amount;amount_rest;price;xstatus;sess_id\n";
        contest.send(null, header + """
                2026-06-02 09:59:00.000;ALDER;MAGN-6.26;1;1;1;50;50;9990;1;700
                2026-06-02 09:59:00.000;ALDER;MAGN-6.26;2;2;1;50;50;10010;1;700
                """);
        String presence = contest.result("presence.csv");
        assertThat(presence).contains("32400.000,true");

        contest.send("alder", header + "2026-06-02 11:00:00.000;OTHER;MAGN-6.26;3;1;1;1;1;9000;1;701\n");

        assertThat(contest.result("presence.csv")).isEqualTo(presence);
    }

    @Test
    void aFileWithdrawnAndSentAgainAtOnceCounts() {
        String file = ORDERS + quote("alder", 10);
        String upload = contest.send("alder", file);
        for (int round = 0; round < 10; round++) {
            contest.withdraw(upload);
            upload = contest.send("alder", file);

            assertThat(contest.reward("alder")).isEqualByComparingTo("30000");
        }
    }

    @Test
    void juneClosesWhileJulysFilesKeepComing() throws Exception {
        new MadeUp()
                .future("MAGN-12.26", "MAGN", "2026-12-17", "1", "10000")
                .participant("birch-2,birch,share-futures,BIRCH,MAGN,1,2026-07-01,2026-07-01,")
                .loadReferenceInto(contest.portal);
        AtomicBoolean closed = new AtomicBoolean();
        CountDownLatch flowing = new CountDownLatch(20);
        CompletableFuture<Void> july = CompletableFuture.runAsync(
                () -> {
                    for (int order = 1_000; !closed.get(); order++) {
                        contest.post(
                                "birch",
                                "",
                                ORDERS + fill("birch", order, "buy", 1).replace("2026-06-02", "2026-07-01"));
                        flowing.countDown();
                    }
                },
                task -> new Thread(task).start());
        flowing.await();
        contest.post("alder", "", ORDERS + quote("alder", 10));

        Reply reply = contest.closeMonth();
        closed.set(true);
        july.join();

        assertThat(reply.body())
                .contains("\"closed\"", "{\"firm\":\"alder\",\"number\":\"202606-001\",\"total\":30000.00}");
    }

    /** Several batches' worth. The heap that three million take is measured by {@code scripts/bench trades}. */
    @Test
    void manyTradesInOneContractAreAllCountedCheckedAndMatched() {
        StringBuilder orders = new StringBuilder(ORDERS + quote("birch", 10));
        StringBuilder trades = new StringBuilder(TRADES);
        for (int number = 1; number <= 120_000; number++) {
            orders.append(number == 3 || number == 119_999 ? "" : fill("birch", 1_000_000 + number, "sell", 1));
            trades.append(trade("birch", number, 1_000_000 + number, 5, "sell", 1, "0.02"));
        }
        contest.post("birch", "", orders.toString());
        String many = contest.post("birch", "", trades.toString());
        contest.send("alder", ORDERS + quote("alder", 11) + fill("alder", 5, "buy", 1));
        contest.send("alder", TRADES + trade("alder", 119_000, 5, 1_119_000, "buy", 1, "0"));

        assertThat(contest.status(many)).isEqualTo("accepted");
        assertThat(contest.result("rewards.csv")).contains("birch-1,share-futures,MAGN,rebate,1200.00");
        assertThat(contest.closing("doubts"))
                .satisfiesExactly(
                        costliest -> assertThat(costliest).contains("takes 1 off"),
                        next -> assertThat(next).contains("no order", "2 trades, volume 2"));
    }

    @Test
    void inACompleteFileAnAccountWithNoRowsDidNothing() {
        contest.send("birch", ORDERS + quote("birch", 10));
        contest.send("birch", TRADES + trade("birch", 7, 5, 900, "buy", 5, "1"));
        String official = ORDERS + quote("alder", 12);
        String partial = contest.send(null, official);
        assertThat(contest.reward("birch")).isEqualByComparingTo("30000");

        assertThat(contest.status(contest.post(null, "&complete=true", official)))
                .isEqualTo("accepted");

        assertThat(contest.status(partial)).isEqualTo("withdrawn");
        assertThat(contest.result("presence.csv"))
                .contains("birch-1,share-futures,2026-06-02,MAGN,1,MAGN-6.26,50,50,22680.000,0.000,false,missed");
        assertThat(contest.reward("birch")).isZero();
        assertThat(contest.closing("word")).contains("alder,30000.00,0.00,0.00,");
        assertThat(contest.api("birch")
                        .postBytes("/api/v1/uploads?complete=true", new byte[1])
                        .status())
                .isEqualTo(403);
    }
}
