package org.kvant.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.reference.IssFixture.HISTORY;
import static org.kvant.reference.IssFixture.codes;
import static org.kvant.reference.IssFixture.notices;
import static org.kvant.reference.IssFixture.prices;
import static org.kvant.reference.IssFixture.securities;
import static org.kvant.reference.IssFixture.warnings;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IssRowsTest {
    private static final String JUNE = "EuM6;Eu-6.26;Eu;2026-06-18;1;91000";
    private static final String SEPTEMBER = "EuU6;Eu-9.26;Eu;2026-09-17;1;92000";
    private static final String CALL = "Eu99000BF6;Eu-6.26M180626CA99000;Eu;2026-06-18;1;0;C;99000;EuM6;F";
    private static final String LIST = "contract,asset,kind,expiry,tick\n";

    private IssFixture iss;

    @BeforeEach
    void start(@TempDir Path folder) {
        iss = new IssFixture(folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "A;Eu-6.26M180626CA99000;Eu;2026-06-18;1;5;C;99000;EuM6;F|Eu CALL 99000 Eu-6.26",
                "A;Eu-9.26M250626PA99000;Eu;2026-06-25;1;5;P;99000;EuU6;F|Eu PUT 99000 Eu-9.26",
                "A;NG-7.26M250626PA 3.25;;2026-06-25;0.001;5;;;;|NG PUT 3.25 NG-7.26",
                "A;Eu-6.26_180626CA 99000;Eu;2026-06-18;1;5;C;99000;EuM6;|Eu CALL 99000 EuM6",
                "A;GLDRUBFM180626CA9000;GLDRUBTOM;2026-06-18;1;5;C;9000;GLDRUBF;F|GLDRUBTOM CALL 9000 GLDRUBF",
                "A;AFKSP170626CE12.5;AFKS;2026-06-17;0.01;5;C;12.5;AFKS;S|AFKS CALL 12.5 AFKS",
                "A;EuP180626PE95;Eu;2026-06-18;0.001;5;P;95;EUR_RUB__TOM;C|EUR_RUB__TOM PUT 95 EUR_RUB__TOM",
                "A;EuP180626PE95;Eu;2026-06-18;0.001;5;P;95;EUR_RUB__TOM;|EUR_RUB__TOM PUT 95 EUR_RUB__TOM"
            })
    void anOptionGetsItsAssetAndUnderlying(String row, String expected) {
        assertThat(iss.read(securities(row)).contracts())
                .map(each -> each.asset() + " " + each.kind() + " " + each.strike() + " " + each.underlying())
                .containsExactly(expected);
    }

    @Test
    void zeroIsAPriceOfAnOptionAlone() {
        ReferenceData data = iss.read(
                HISTORY + "ROPD;2026-06-02;Eu99000BF6;0;0\nRFUD;2026-06-02;EuM6;0;0\nRFUD;2026-06-03;EuM6;0;90500\n",
                securities(JUNE.replace("91000", "0"), CALL));
        assertThat(prices(data))
                .containsExactlyInAnyOrder(
                        "2026-06-01 Eu-6.26M180626CA99000 0",
                        "2026-06-02 Eu-6.26M180626CA99000 0",
                        "2026-06-03 Eu-6.26 null/90500");
        assertThat(notices(data)).containsExactly("no-price x2 file2:4, file1:3");
    }

    @Test
    void anOptionsZeroYieldsToAPrice() {
        assertThat(prices(iss.read(securities(CALL), HISTORY + "ROPD;2026-06-01;Eu99000BF6;4;\n")))
                .containsExactly("2026-06-01 Eu-6.26M180626CA99000 4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EuM6EuU6;Eu-6.26-9.26;Eu;2026-06-17;1;1000|spreads",
                "EuM6EuU6;Spread;Eu;2026-06-17;1;-40|spreads",
                "W4N6;WHEAT-7.26;WHEAT;;10;15000|unusable-row",
                "W4N6;WHEAT-7.26;WHEAT;0000-00-00;10;-1|unusable-row",
                "W4N6;WHEAT-7.26;WHEAT;2026-07-31;0;15000|unusable-row",
                "W4N6;WHEAT-7.26;WHEAT;2026-07-31;0.0000000001;15000|unusable-row",
                "W4N6;WHEAT-7.26;a;b;c;d;e;f;g;h;i|unusable-row",
                "EuH6;Eu-3.26;Eu;0000-00-00;1;90000|unusable-row",
                "EuZ7;Eu-12.27;Eu;;1;99000|unusable-row",
                "CL-5BF6;CL-6.26M180626CA-5;CL;2026-06-18;0.01;1;C;-5;CLM6;F|unusable-row",
                "X;Eu-6.26M180626XA1;Eu;2026-06-18;1;1;X;1;EuM6;F|unusable-row"
            })
    void aRowThatCannotBeTakenIsCountedAndSpoilsNoOther(String row, String reason) {
        ReferenceData data = iss.read(securities(JUNE, row, SEPTEMBER));
        assertThat(codes(data)).containsExactly("Eu-6.26", "Eu-9.26");
        assertThat(prices(data)).contains("2026-06-01 Eu-6.26 91000", "2026-06-01 Eu-9.26 92000");
        assertThat(notices(data)).containsExactly(reason + " x1 file1:5");
    }

    @Test
    void anUnfitPriceStaysMissingAndItsContractIsKept() {
        ReferenceData data = iss.read(
                securities(JUNE.replace("91000", "-3"), SEPTEMBER.replace("92000", "1.123456789")),
                HISTORY + "RFUD;0000-00-00;EuM6;1;\nRFUD;2026-06-02;EuM6;91000;-1\n");
        assertThat(codes(data)).containsExactly("Eu-6.26", "Eu-9.26");
        assertThat(data.prices()).isEmpty();
        assertThat(notices(data)).containsExactly("unusable-row x4 file1:4, file1:5, file2:2, file2:3");
    }

    @Test
    void aLostFutureNeverPassesItsNumberToTheNext() {
        String reply = securities(JUNE.replace(";1;", ";0;"), SEPTEMBER);
        ReferenceData alone = iss.read(reply);
        assertThat(alone.contracts()).isEmpty();
        assertThat(notices(alone)).contains("unnumbered x1 file1:5");
        assertThat(warnings(alone))
                .contains(
                        "file1, line 4: The terms of Eu-6.26", "line 4, column MINSTEP: The value must be above zero");

        ReferenceData mended = iss.read(reply, LIST + "Eu-6.26,Eu,future,2026-06-18,1\n");
        assertThat(codes(mended)).containsExactlyInAnyOrder("Eu-6.26", "Eu-9.26");
        assertThat(prices(mended)).contains("2026-06-01 Eu-6.26 91000");
    }

    @Test
    void anOptionSeriesThatIsLostWholeIsNamed() {
        String unfit = CALL.replace("99000", "99500").replace("2026-06-18", "");
        assertThat(warnings(iss.read(securities(unfit)))).contains("No option of the series Eu-6.26M180626");
        assertThat(warnings(iss.read(securities(unfit, CALL)))).doesNotContain("series");
    }

    @Test
    void repeatedRowsCountOnceAndRowsThatDisagreeNotAtAll() {
        ReferenceData data = iss.read(
                securities(JUNE, JUNE, SEPTEMBER, SEPTEMBER.replace("09-17", "09-16")),
                HISTORY + "RFUD;2026-06-01;EuM6;91000.0;90900\nRFUD;2026-06-01;BRU6;70;\nRFUD;2026-06-02;BRU6;71;\n",
                HISTORY + "RFUD;2026-06-01;BRU6;70.1;\n",
                "date,contract,settlement\n2026-06-02,BR-9.26,72\n");
        assertThat(codes(data)).containsExactly("Eu-6.26");
        assertThat(prices(data)).contains("2026-06-01 Eu-6.26 91000.0/90900").noneMatch(price -> price.contains("BR"));
        assertThat(notices(data))
                .containsExactly(
                        "disputed-terms x2 file1:6, file1:7", "disputed-price x4 file4:2, file2:4, file2:3, file3:2");
    }

    @Test
    void theListKeepsAContractThatTheExchangeContradictsButGetsNoPriceForIt() {
        ReferenceData data = iss.read(securities(JUNE, SEPTEMBER), LIST + "Eu-6.26,Eu,future,2026-06-19,1\n");
        assertThat(data.contracts().get(0).expiry()).isEqualTo("2026-06-19");
        assertThat(prices(data)).containsExactly("2026-06-01 Eu-9.26 92000");
        assertThat(notices(data)).containsExactly("against-list x1 file1:4", "overruled-price x1 file1:4");
    }

    @Test
    void theHistoryOfSharesAndOfUnknownCodesIsOnlyCounted() {
        ReferenceData data = iss.read(
                "history\n\nBOARDID;TRADEDATE;SECID;CLOSE\nTQBR;2026-06-01;AFKS;15\nSMAL;2026-06-01;AFKS;15\n",
                HISTORY + "ROPD;2026-06-01;ZZ10BF6;3;\n");
        assertThat(notices(data))
                .containsExactly("other-board x1 file1:5", "unknown-contract x1 file2:2", "no-price x1 file1:4");
    }

    @Test
    void clearingResultsLoseOnlyTheirUnfitRows() {
        ReferenceData data = iss.read("""
                date;contract;settl;tick;l_tradeday
                2026/06/02;Eu-6.26;91000;1;2026/06/18
                2026/06/02;Eu-6.26-9.26;900;1;2026/06/18
                2026/06/02;CL-7.26;-37.63;0;2026/06/22
                """);
        assertThat(codes(data)).containsExactly("Eu-6.26");
        assertThat(notices(data)).containsExactly("unusable-row x1 file1:4", "spreads x1 file1:3");
    }

    @Test
    void theWholeOptionsMarketFitsInOneReply() {
        ReferenceData data = iss.read(securities(IntStream.range(0, 34_000)
                .mapToObj(strike -> CALL.replace("99000", Integer.toString(strike)))
                .toArray(String[]::new)));
        assertThat(data.contracts()).hasSize(34_000);
        assertThat(data.prices()).hasSize(34_000);
    }
}
