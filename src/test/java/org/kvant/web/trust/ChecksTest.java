package org.kvant.web.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.testing.MadeUp.june;
import static org.kvant.web.trust.Contest.ORDERS;
import static org.kvant.web.trust.Contest.TRADES;
import static org.kvant.web.trust.Contest.fill;
import static org.kvant.web.trust.Contest.quote;
import static org.kvant.web.trust.Contest.trade;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.service.Settings;
import org.kvant.testing.MadeUp;
import org.kvant.testing.Reply;
import org.kvant.trust.DoubtKind;

/** The exchange here closes over confirmed money only. Alder quotes all day, and has one active trade. */
class ChecksTest {
    /** The fields of table 90 of the Plaza II manual, in its order. */
    private static final String FUT_MM_INFO =
            "replID;replRev;replAct;isin_id;sess_id;spread;price_edge_sell;xamount_sells;price_edge_buy;xamount_buys;"
                    + "mm_spread;xmm_amount;spread_sign;amount_sign;percent_time;period_start;period_end;client_code;active_sign;agmt_id;fulfil_min;"
                    + "fulfil_partial;fulfil_total;is_fulfil_min;is_fulfil_partial;is_fulfil_total;is_rf;id_group\n";

    private static final String OPTION = "MAGN-6.26M170626CA10000";
    private static final String PLAIN = "account,contract,date,start,end,presence_percent,spread_limit,min_size\n";
    private static final String PRINTS = "TRADENO,TRADEDATE,TRADETIME,SECID,PRICE,QUANTITY\n";

    @AutoClose
    private final Contest contest = new Contest(new Settings(
            Settings.Limits.DEFAULT, Settings.GB, Settings.GB, 3, true, Settings.Web.DEFAULT, Settings.Outgoing.NONE));

    @BeforeEach
    void report() {
        contest.send("alder", ORDERS + quote("alder", 10) + fill("alder", 900, "buy", 5));
        contest.send("alder", TRADES + trade("alder", 7, 900, 5, "buy", 5, "20"));
    }

    @Test
    void theMeasureConfirmsPresenceAndTheMarketsTradesTheRest() {
        assertThat(contest.closeMonth().body()).contains("Money rests on firms’ word alone: 30,010.00");

        contest.check(null, "", measure("100"));
        assertThat(contest.closing("word")).contains("alder,0.00,30000.00,10.00,");
        assertThat(contest.closeMonth().status()).isEqualTo(409);

        assertThat(contest.check(
                                null,
                                "",
                                PRINTS + "7,2026-06-02,12:00:00,MAGN-6.26,10000,5\n1,2026-06-02,12:00:00,OTHER,1,1\n")
                        .body())
                .contains("\"tradeRows\":1", "\"ignoredRows\":1");
        assertThat(contest.closing("word")).contains("alder,0.00,30010.00,0.00,");
        assertThat(contest.admin()
                        .get(
                                "/obligation?firm=alder&participant=alder-1&date=2026-06-02&instrument=MAGN&quantum=1&expiry=1")
                        .body())
                .contains("Reports confirmed by a check");
        assertThat(contest.closeMonth().status()).isEqualTo(200);
        assertThat(contest.api(null)
                        .postBytes("/api/v1/checks/1/remove", new byte[0])
                        .body())
                .contains("which is closed");
    }

    @Test
    void aFirmsOwnCopyIsComparedAndConfirmsNothing() {
        assertThat(contest.check("alder", "", measure("100")).status()).isEqualTo(200);

        assertThat(compared()).containsExactly("alder-1,2026-06-02,MAGN-6.26,1,The firm’s copy,100%,100%,Yes,");
        assertThat(contest.closing("word")).contains("alder,0.00,0.00,30010.00,");
        assertThat(contest.check("birch", "", measure("0")).body()).contains("no row is of");
        assertThat(contest.check("alder", "", "date,contract,volume\n2026-06-02,MAGN-6.26,1\n")
                        .body())
                .contains("line 2", "only the exchange");
        assertThat(contest.api("birch")
                        .postBytes("/api/v1/checks/1/remove", new byte[0])
                        .status())
                .isEqualTo(404);
        assertThat(contest.api("birch").get("/api/v1/checks").body()).isEqualTo("[]");
    }

    @Test
    void aLowerMeasureIsADifferenceThatCutsPresenceOnceSetAside() {
        contest.check(null, "", measure("50%"));
        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("More presence than", "10.00", "100% by the reports, 50% by the exchange");

        contest.rule(DoubtKind.MEASURE_LOWER, true, "Ours stands");

        assertThat(contest.result("presence.csv")).contains("22680.000,16200.000,false");
        assertThat(contest.closeMonth().status()).isEqualTo(200);
        contest.assertVerified();
    }

    @Test
    void ofPlazasRecordsTheLastCountsAndDeletedOnesDoNot() throws IOException {
        String stream = FUT_MM_INFO + record(1, "ALDER", "40.00", 0) + record(1, "ALDER", "99.95", 0)
                + record(2, "BIRCH", "80.00", 0) + record(2, "BIRCH", "80.00", 1) + record(3, "CEDAR", "80.00", 0)
                + "3;9;9" + ";".repeat(25) + "\n";
        assertThat(contest.check(null, "", stream).body()).contains("line 3", "4711 has only a number");

        assertThat(sendStream("fut_MM_info.csv", stream).body()).contains("\"presenceRows\":1");
        assertThat(compared())
                .containsExactly("alder-1,2026-06-02,MAGN-6.26,1,The exchange’s measure,100%,99.95%,Yes,");
    }

    @Test
    void theOptionsTableNumbersItsOwnRecords() throws IOException {
        new MadeUp()
                .contract(OPTION + ",MAGN,call,2026-06-17,1,10000,MAGN-6.26")
                .loadReferenceInto(contest.portal);
        // Table 91 is table 90 with one more field after the account.
        String options = FUT_MM_INFO.replace("client_code;", "client_code;cstrike_offset;")
                + (record(1, "BIRCH", "60.00", 0) + record(2, "ALDER", "75.00", 0))
                        .replace(";4711;", ";4712;")
                        .replaceAll("(ALDER|BIRCH);", "$1;0.00000;")
                + "1;9;9" + ";".repeat(26) + "\n";

        Reply reply =
                sendStream("fut_MM_info.csv", FUT_MM_INFO + record(1, "ALDER", "99.95", 0), "opt_MM_info.csv", options);

        assertThat(reply.body()).contains("\"presenceRows\":2");
        assertThat(compared()).contains("alder-1,2026-06-02,MAGN-6.26,1,The exchange’s measure,100%,99.95%,Yes,");
    }

    @Test
    void otherTermsAreExplainedByAReading() {
        new MadeUp().price("MAGN-6.26", june(2), "12345", "").loadReferenceInto(contest.portal);

        contest.check(null, "", PLAIN + "ALDER,MAGN-6.26,2026-06-02,10:00,19:00,100,61.725,77\n");
        assertThat(compared())
                .singleElement()
                .asString()
                .contains(
                        "limit is 61.725, and Kvant’s 50. Reading R4",
                        "settlement price of 2 Jun 2026",
                        "size is 77, and Kvant’s 50. No reading");

        contest.api(null).postBytes("/api/v1/checks/1/remove", new byte[0]);
        contest.check(null, "", PLAIN + "ALDER,MAGN-6.26,2026-06-02,07:00,19:00,100,,\n");
        assertThat(compared()).singleElement().asString().contains("cannot be compared");
        assertThat(contest.closing("word")).contains("alder,0.00,0.00,30010.00,");
    }

    @Test
    void moreVolumeThanTheMarketsIsADoubt() {
        contest.check(null, "", "TRADEDATE;SECID;VOLUME\n2026-06-02;MAGN-6.26;5\n");
        assertThat(contest.closing("doubts")).isEmpty();

        contest.check(null, "", "date,contract,volume\n2026-06-02,MAGN-6.26,4\n");
        assertThat(contest.closing("doubts"))
                .singleElement()
                .asString()
                .contains("10.00", "5 on one side, where the market traded 4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"history\": {\"columns\": [\"BOARDID\", \"TRADEDATE\", \"SECID\", \"VOLUME\"], \"data\": [[\"RFUD\", \"2026-06-02\", \"MAGN-6.26\", 4]]}}",
                "[{\"charsetinfo\": {\"name\": \"utf-8\"}}, {\"trades\": [{\"TRADENO\": 7, \"SECID\": \"MAGN-6.26\", \"TRADEDATE\": \"2026-06-02\","
                        + " \"TRADETIME\": \"12:00:00\", \"PRICE\": 10001, \"QUANTITY\": 5}]}]",
                "<document><data id=\"history\"><rows><row TRADEDATE=\"2026-06-02\" SECID=\"MAGN-6.26\" VOLUME=\"4\"/></rows></data></document>",
                "history\n\nTRADEDATE;SECID;VOLUME\n2026-06-02;MAGN-6.26;4\n\nhistory.cursor\n\nINDEX;TOTAL;PAGESIZE\n0;1;100\n"
            })
    void everyFormOfIssIsRead(String reply) {
        assertThat(contest.check(null, "", reply).body()).contains("\"dates\":[\"2026-06-02\"]");
        assertThat(contest.closing("doubts")).singleElement().asString().contains("market’s");
    }

    @Test
    void aTradeIsMissedOnlyFromAListThatCoversItsTime() {
        String morning = PRINTS + "1,2026-06-02,10:00:00,MAGN-6.26,10000,1\n2,2026-06-02,11:00:00,MAGN-6.26,10000,1\n";
        contest.check(null, "", morning);
        assertThat(contest.closing("doubts")).isEmpty();

        contest.check(null, "&complete=true", morning);
        assertThat(contest.closing("doubts")).singleElement().asString().contains("market’s list lacks", "10.00");

        contest.api(null).postBytes("/api/v1/checks/2/remove", new byte[0]);
        assertThat(contest.closing("doubts")).isEmpty();
        contest.check(null, "", PRINTS + "7,2026-06-02,12:00:00,MAGN-6.26,10000,4\n");
        assertThat(contest.closing("doubts")).singleElement().asString().contains("market’s list lacks");
    }

    @Test
    void aBadFileIsRefusedWholeWithItsLine() {
        Reply refused = contest.check(null, "", measure("100") + "ALDER,MAGN-6.26,2026-06-03,10:00,19:00,101,,\n");

        assertThat(refused.status()).isEqualTo(400);
        assertThat(refused.body()).contains("check.csv, line 3, column presence_percent", "not between 0 and 100");
        assertThat(contest.check(null, "", TRADES + trade("alder", 7, 900, 5, "buy", 5, "20"))
                        .body())
                .contains("go to Uploads");
        assertThat(compared()).isEmpty();
    }

    /** A zip of these names and tables, with the dictionaries that name their contracts. */
    private Reply sendStream(String... namesAndTables) throws IOException {
        List<String> entries = new ArrayList<>(List.of(namesAndTables));
        entries.addAll(List.of(
                "fut_sess_contents.csv", "replID;sess_id;isin_id;short_isin;isin\n1;700;4711;MGM6;MAGN-6.26\n"));
        entries.addAll(List.of(
                "opt_sess_contents.csv", "replID;sess_id;isin_id;isin;fut_isin_id\n1;700;4712;" + OPTION + ";4711\n"));
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            for (int index = 0; index < entries.size(); index += 2) {
                out.putNextEntry(new ZipEntry(entries.get(index)));
                out.write(entries.get(index + 1).getBytes(UTF_8));
            }
        }
        return contest.api(null).postBytes("/api/v1/checks?name=mm.zip", zip.toByteArray());
    }

    private List<String> compared() {
        return contest.portal
                .signedIn(contest.portal.trader("alder"))
                .get("/differences/checks?month=2026-06&export=csv")
                .body()
                .lines()
                .skip(1)
                .toList();
    }

    private static String measure(String percent) {
        return PLAIN + "ALDER,MAGN-6.26,2026-06-02,10:00,19:00," + percent + ",50,50\n";
    }

    private static String record(int id, String account, String percent, int deleted) {
        return "%d;1;0;4711;700;20.00000;10010.00000;50;9990.00000;50;50.00000;50;0;0;%s;2026/06/02 10:00:00.000;2026/06/02 18:59:59.000;%s;%d;1;70.00;0.00;85.00;1;0;0;0;0\n"
                .formatted(id, percent, account, deleted);
    }
}
