package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.FUTURE;
import static org.kvant.report.Reading.ORDERS;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kvant.tape.Contents;
import org.kvant.tape.ReportKind;
import org.kvant.tape.RowCount;
import org.kvant.tape.merge.TapeReports;

class SavedFormsTest {
    private static final String ROW = "2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70.5,10\n";
    private static final String EVENT = "10:00 A1 7 BUY ADD LIMIT 70.5 x10";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-06-02T10:00:00.120000000", "2026-06-02 10:00:00,12", "2026-06-02T07:00:00.12Z",
                        "2026-06-02T12:30:00.12+05:30",
                "2026-06-01T23:00:00.12-0800", "02.06.26 10:00:00.12", "2.6.2026 10:00:00.12", "02/06/2026 10:00:00.12",
                "2026/06/02 10:00:00.12 AM", "20260602-10:00:00.120", "1780383600120", "1780383600120000000"
            })
    void times(String time) {
        assertThat(events(ORDERS.replace(',', ';') + time + ";A1;BR-9.26;7;buy;add;70;10"))
                .containsExactly("10:00:00.120 A1 7 BUY ADD LIMIT 70 x10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "5 738,55|1 000|5738.55 x1000", "5,738.55|1,000|5738.55 x1000", "5.738,55|10,00|5738.55 x10",
                        "34,009|1|34.009 x1",
                "34.009|1|34.009 x1", "1'234.5|1E3|1234.5 x1000", "0.30000000000000004|+5|0.3 x5",
                        "1,234,567|2.0|1234567 x2"
            })
    void numbers(String price, String quantity, String read) {
        assertThat(events(ORDERS.replace(',', ';') + "2026-06-02 10:00:00;A1;BR-9.26;7;buy;add;" + price + ";"
                        + quantity))
                .containsExactly("10:00 A1 7 BUY ADD LIMIT " + read);
    }

    @Test
    void datesWithSlashesNeedOneThatShowsTheirOrder() {
        String early = ORDERS + ROW.replace("2026-06-02T", "02/06/2026 ").repeat(300);
        assertThat(reading.refusal(early))
                .hasMessageContaining("line 2: In “02/06/2026 10:00:00” the day and the month");
        assertThat(events(early + ROW.replace("2026-06-02T", "13/06/2026 "))).hasSize(300);
        assertThat(reading.refusal(early + ROW.replace("2026-06-02T", "06/13/2026 ")))
                .hasMessageContaining("line 302");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1892947028292403201.0",
                "'1892947028292403201",
                "1 892 947 028 292 403 201",
                "1.892947028292403201E+18"
            })
    void numbersOfOrdersWithAllTheirDigits(String number) {
        assertThat(events(ORDERS + ROW.replace(",7,", "," + number + ",")))
                .containsExactly(EVENT.replace(" 7 ", " 1892947028292403201 "));
    }

    @Test
    void titlesRepeatedHeadingsAndTotalsAreNotRows() {
        String file = "sep=,\nOrders, June\n\n" + ORDERS + ROW + ",,,\n\uFEFF" + ORDERS + ROW + "Итого,,,,,,,20\n";
        assertThat(events(file)).containsExactly(EVENT, EVENT);
        assertThat(Reading.notices(reading.tape(file).contents().notices())).containsExactly("totals-row x1");
    }

    @Test
    void quotesMayHoldSeparatorsAndLineEnds() {
        String file = ORDERS.replace("\n", ",note\n")
                + ROW.replace("\n", ", \"a, \"\"b\"\"\nc\"\n")
                + ROW.replace(",7,", ",=\"7\",").replace("\n", ",5\" disk\n");
        assertThat(events(file)).containsExactly(EVENT, EVENT);
    }

    @Test
    void theFirstRussianWordMayComeLate() {
        String file = ORDERS + ROW.repeat(2_000) + ROW.replace("buy", "Продажа");
        TapeReports reports = reading.reports(List.of(file.getBytes(Charset.forName("windows-1251"))));
        assertThat(Reading.events(reports, DATE, FUTURE))
                .hasSize(2_001)
                .last()
                .asString()
                .contains("SELL");
    }

    @Test
    void aWorkbookKeepsMillisecondsAndItsOtherSheetsAreNoted() {
        byte[] book = workbook(sheet -> {
            sheet.value(1, 3, "1892947028292403201");
            sheet.getWorkbook().newWorksheet("Notes").value(0, 0, "June");
        });
        assertThat(Reading.events(reading.reports(List.of(book)), DATE, FUTURE))
                .containsExactly("10:00:00.123 A1 1892947028292403201 BUY ADD LIMIT 1.234 x10");
        assertThat(Reading.notices(reading.tape(book).contents().notices())).containsExactly("other-sheet x1");
    }

    @Test
    void aLongNumberInANumericCellHasBeenRounded() {
        assertThat(reading.refusal(workbook(sheet -> sheet.value(1, 3, 1892947028292403201.0))))
                .hasMessageContaining("line 2, column order_id: The number 1.89294702829240E+18 has been rounded");
    }

    @Test
    void theReceiptCountsEachFileOfAnArchive() {
        String typed = ORDERS.replace("\n", ",type\n")
                + ROW.replace("\n", ",ioc\n")
                + ROW.replace("A1", "a1").replace("\n", ",\n");
        Contents contents = reading.tape(
                        Packing.zip(List.of(Reading.utf8(typed), new byte[0], Reading.utf8(Reading.TRADES))))
                .contents();
        assertThat(contents.files().stream().map(file -> file.name() + " " + file.format()))
                .containsExactly("file/0 Order log", "file/2 Trade report");
        assertThat(contents.rows())
                .containsExactly(new RowCount(contents.files().get(0), DATE, "BR-9.26", "A1", ReportKind.ORDERS, 2, 1));
        assertThat(Reading.notices(contents.notices())).containsExactly("empty-file x1");
    }

    /** One order, whose number the author must write. */
    static byte[] workbook(Consumer<Worksheet> author) {
        return Packing.workbook(book -> {
            Worksheet sheet = book.newWorksheet("Orders");
            for (int column = 0; column < 8; column++) {
                sheet.value(0, column, ORDERS.strip().split(",")[column]);
                sheet.value(1, column, ROW.strip().split(",")[column]);
            }
            sheet.value(1, 0, 46_175 + 36_000.123 / 86_400);
            sheet.style(1, 0).format("yyyy-mm-dd hh:mm:ss.000").set();
            sheet.value(1, 6, 1.234);
            author.accept(sheet);
        });
    }

    private List<String> events(String file) {
        return Reading.events(reading.reports(file), DATE, FUTURE);
    }
}
