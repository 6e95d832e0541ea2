package org.kvant.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.reference.IssFixture.HISTORY;
import static org.kvant.reference.IssFixture.codes;
import static org.kvant.reference.IssFixture.notices;
import static org.kvant.reference.IssFixture.prices;
import static org.kvant.reference.IssFixture.warnings;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.input.OtherKind;
import org.kvant.report.Mutations;
import org.kvant.report.Packing;
import org.kvant.report.Reading;

class IssFormsTest {
    private static final String ROW = """
            {"SECID": "NGN6", "SHORTNAME": "NG-7.26", "ASSETCODE": "NG", "LASTTRADEDATE": "2026-07-29", "MINSTEP": 0.001,
             "PREVSETTLEPRICE": 3.125}""";
    private static final String CSV = """
            securities

            SECID;SHORTNAME;SECNAME;ASSETCODE;LASTTRADEDATE;MINSTEP;PREVSETTLEPRICE
            NGN6;NG-7.26;"Газ" (фьючерс);NG;29.07.2026;0,001;3,125

            marketdata

            SECID;SETTLEPRICE;SYSTIME;TRADEDATE
            NGN6;3,3;02.06.2026 12:00:00;02.06.2026

            marketdata_yields

            boardid;secid

            """;

    private IssFixture iss;

    @BeforeEach
    void start(@TempDir Path folder) {
        iss = new IssFixture(folder);
    }

    static List<String> forms() {
        return List.of(
                """
                {"dataversion": {"columns": ["data_version", "trade_session_date"], "data": [[7, "2026-06-02"]]},
                 "securities": {"data": [["NGN6", "NG-7.26", "NG", "2026-07-29", 1e-3, 3.125]],
                  "columns": ["SECID", "SHORTNAME", "ASSETCODE", "LASTTRADEDATE", "MINSTEP", "PREVSETTLEPRICE"]}}""",
                """
                [{"charsetinfo": {"name": "utf-8"}},
                 {"securities": [%s], "marketdata": [{"SETTLEPRICE": 3.3, "TRADE_SESSION_DATE": "2026-06-02"}]}]""".formatted(ROW),
                """
                [{"marketdata": [{"metadata": {"TRADEDATE": {"type": "date"}}}, [{"TRADEDATE": "2026-06-02"}]]},
                 {"securities": [{"metadata": {"SECID": {"type": "string"}}}, [%s]]}]""".formatted(ROW),
                """
                <document><data id="securities"><metadata><columns><column name="SECID"/></columns></metadata><rows>
                <row SECID="NGN6" SHORTNAME="NG-7.26" ASSETCODE="NG" LASTTRADEDATE="2026-07-29" MINSTEP="0,001"
                 PREVSETTLEPRICE="3,125"/></rows></data>
                <data id="marketdata"><rows><row TRADEDATE="" TRADE_SESSION_DATE="2026-06-02"/></rows></data></document>""",
                CSV,
                "Выгрузка ИСС\r\n" + CSV.replace("\n", "\r\n"),
                CSV.replaceAll("(?m)^[a-z_]+\n\n", ""),
                CSV.replace(',', '.').replace(';', ','));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSame(String reply) {
        for (String charset : List.of("UTF-8", "windows-1251", "UTF-16")) {
            ReferenceData data = iss.read(null, List.of(reply.getBytes(Charset.forName(charset))));
            assertThat(prices(data)).containsExactly("2026-06-01 NG-7.26 3.125");
            assertThat(data.contracts())
                    .map(each -> each.shortCode() + " " + each.asset() + " " + each.expiry() + " " + each.tick())
                    .containsExactly("NGN6 NG 2026-07-29 0.001");
            assertThat(data.notices()).isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aDamagedReplyGivesAResultOrAClearRefusal(String reply) {
        assertThat(Mutations.offer(Reading.utf8(reply), new Random(1), damaged -> iss.read(null, List.of(damaged))))
                .isPositive();
    }

    @Test
    void anArchiveOrASheetNeedsNoNameOfItsBlock() {
        byte[] archive = Packing.zip(List.of(Reading.utf8("\uFEFF" + HISTORY + "RFUD;2026-06-01;BRU6;70.5;70.1\n")));
        byte[] workbook = Packing.workbook(book -> {
            var sheet = book.newWorksheet("history");
            List<String> cells = List.of("TRADEDATE", "SECID", "SETTLEPRICE", "2026-06-02", "BRU6", "71");
            for (int at = 0; at < cells.size(); at++) {
                sheet.value(at / 3, at % 3, cells.get(at));
            }
        });
        assertThat(prices(iss.read(null, List.of(archive, workbook))))
                .containsExactly("2026-06-01 BR-9.26 70.5/70.1", "2026-06-02 BR-9.26 71");
    }

    /** Friday 12 June has only a weekend session. */
    @ParameterizedTest
    @CsvSource({
        "2026-06-02, 2026-06-03, 2026-06-02",
        "2026-06-06, 2026-06-08, 2026-06-05",
        "2026-06-07, 0000-00-00, 2026-06-05",
        "'', 2026-06-15, 2026-06-11"
    })
    void pricesAreOfTheTradingDateBeforeTheSession(String tradeDate, String session, String expected) {
        String reply = "marketdata\n\nSECID;TRADEDATE;TRADE_SESSION_DATE\nIDLE;2026-05-04;\nBRU6;" + tradeDate + ";"
                + session + "\n\nsecurities\n\nSECID;PREVSETTLEPRICE\nBRU6;70\n";
        assertThat(prices(iss.read(reply))).containsExactly(expected + " BR-9.26 70");
    }

    @Test
    void theGivenDateServesOnlyWhereTheReplysOwnCannot() {
        LocalDate given = LocalDate.of(2026, 5, 28);
        ReferenceData data = iss.read(given, List.of(Reading.utf8(CSV)));
        assertThat(prices(data)).containsExactly("2026-06-01 NG-7.26 3.125");
        assertThat(warnings(data)).contains("dated 1 Jun 2026, and not 28 May 2026");

        String later = CSV.replace("02.06.2026", "02.06.2031");
        assertThatThrownBy(() -> iss.read(later)).hasMessageContaining("Give that date");
        assertThat(prices(iss.read(LocalDate.of(2031, 5, 30), List.of(Reading.utf8(later)))))
                .containsExactly("2031-05-30 NG-7.26 3.125");
    }

    @Test
    void repliesJoinedEndToEndKeepTheirOwnDates() {
        ReferenceData data =
                iss.read(CSV + CSV.replace("02.06.2026", "03.06.2026").replace("3,125", "3,2"));
        assertThat(prices(data)).containsExactly("2026-06-01 NG-7.26 3.125", "2026-06-02 NG-7.26 3.2");
        assertThat(codes(data)).containsExactly("NG-7.26");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"history\": {\"columns\": [\"SECID\"], \"data\": []},"
                        + " \"history.cursor\": {\"columns\": [\"INDEX\", \"TOTAL\", \"PAGESIZE\"], \"data\": [[300, 250, 100]]}}",
                "[{\"charsetinfo\": {\"name\": \"utf-8\"}}, {\"securities\": [], \"marketdata\": []}]",
                "[{\"history\": [{\"metadata\": {}}, []]}]",
                "<document><data id=\"history\"><rows></rows></data></document>",
                "history\n\n" + HISTORY + "\nhistory.cursor\n\nINDEX;TOTAL;PAGESIZE\n0;0;100\n",
                "history\n\n",
                HISTORY
            })
    void anEmptyPageIsOnlyNoted(String page) {
        assertThat(notices(iss.read(page))).containsExactly("empty-reply x1 file1");
    }

    @Test
    void pagesAreReportedOnlyIfOneIsLacking() {
        String page = "history\n\n" + HISTORY
                + "RFUD;2026-06-01;BRU6;70;\n\nhistory.cursor\n\nINDEX;TOTAL;PAGESIZE\n%d;5;2\n";
        assertThat(notices(iss.read(page.formatted(4), page.formatted(0))))
                .containsExactly("missing-pages x2 file2:9, file1:9");
        ReferenceData whole = iss.read(page.formatted(3), page.formatted(0), page.formatted(2));
        assertThat(whole.notices()).isEmpty();
        assertThat(prices(whole)).containsExactly("2026-06-01 BR-9.26 70");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"trades\": {\"columns\": [\"TRADENO\"], \"data\": [[1]]}}",
                "trades\n\nTRADENO;TRADEDATE;SECID;PRICE\n1;2026-06-02;BRU6;70\n",
                "off_days\n\ntradedate;is_traded;trade_session_date\n2026-06-06;1;2026-06-08\n",
                "SECID;SETTLEPRICE;TRADEDATE;SYSTIME\nBRU6;71;2026-06-02;2026-06-02 12:00:00\n",
                "isin;name;leg\nX;\"Spread\" of two;1\n",
                "8=FIX.4.4|35=0|10=000|\n",
                "<MICEX_DOC/>"
            })
    void whatHoldsNoReferenceDataIsOfAnotherKind(String file) {
        assertThatThrownBy(() -> iss.read(file)).isInstanceOf(OtherKind.class);
    }

    @Test
    void aDateThatReadsTwoWaysIsNotGuessed() {
        assertThatThrownBy(() -> iss.read("[{\"securities\": [" + ROW.replace("2026-07-29", "07/08/2026") + "]}]"))
                .hasMessageContaining("either way round");
    }

    @Test
    void aReplyThatWasCutOffIsRefused() {
        assertThatThrownBy(() -> iss.read(HISTORY + "RFUD;2026-06-01;BRU6;7"))
                .hasMessageContainingAll("line 2", "cut off");
        assertThatThrownBy(() -> iss.read("[{\"securities\": [" + ROW)).hasMessageContaining("cut off");
    }
}
