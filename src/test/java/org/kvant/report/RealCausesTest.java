package org.kvant.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.table.UnknownTable;
import org.kvant.tape.merge.TapeReports;
import org.kvant.text.Refusal;

/** A refusal names what really happened to the file. */
class RealCausesTest {
    private static final String ROW = "2026-06-02T10:00:00,A1,BR-9.26,7,buy,add,70,1\n";
    private static final String QUIK =
            "Номер;Дата;Выставлена (время);Снята (время);Код инструмента;Операция;Счет;Цена;Кол-во;Состояние\n7;02.06.2026;10:00:00;11:00:00;BRU6;Купля;A1;70;1;Снята\n";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,windows-1251",
        "UTF-8,windows-1252",
        "windows-1251,windows-1252",
        "windows-1251,UTF-8",
        "IBM866,windows-1251",
        "KOI8-R,windows-1251",
        "US-ASCII,UTF-8"
    })
    void aGarbledEncoding(Charset written, Charset opened) {
        assertThat(reading.refusal(new String(QUIK.getBytes(written), opened)))
                .hasMessageContaining("opened in one encoding");
    }

    @Test
    void aGarbledWordUnderEnglishHeadings() {
        assertThat(reading.refusal(Reading.ORDERS + ROW.replace("buy", "РљСѓРїР»СЏ")))
                .hasMessageContainingAll("line 2, column side", "opened in one encoding");
    }

    @ParameterizedTest
    @CsvSource({"',7,', ',1.89E+018,'", "',7,', ',1.89295e18,'", "2026-06-02T10:00:00, 2.02606E+16"})
    void aRoundedNumber(String sound, String rounded) {
        assertThat(reading.refusal(Reading.ORDERS + ROW.replace(sound, rounded)))
                .hasMessageContaining("rounded by a spreadsheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SECCODE;BUYSELL;TIME;TRADENO;PRICE;VOLUME | BRU6;S;100000010000;;70;3 | false
            date,time,bid,ask | 2026-06-02,10:00:00,70,71 | false
            NO,SECCODE,BUYSELL,TIME,ORDERNO,ACTION,PRICE,VOLUME | 1,AFKS,B,100000000,7,1,15,100 | true
            public_order_id;isin_id;public_amount;xstatus;price;moment;dir;public_action | 7;1;5;1;70;20260602100000000;1;1 | true
            """)
    void marketDataIsMappableOnlyIfItHasOrders(String headings, String row, boolean mappable) {
        Refusal refusal = reading.refusal(headings + "\n" + row + "\n");
        assertThat(refusal).hasMessageContaining("not an own order log");
        assertThat(refusal instanceof UnknownTable).isEqualTo(mappable);
    }

    @Test
    void anUnexpectedCountOfFields() {
        assertThat(reading.refusal(Reading.ORDERS + ROW + ROW.replace("A1,", "") + ROW))
                .hasMessageContainingAll("line 3", "has 7 fields, but the heading has 8");
        assertThat(reading.refusal(
                        "7,10:00:00,Нефть,FORTS,BRU6,B,A1,LSP,W,70,15,0,00,1,,1,70,15,0,00,,,,,,A1,11:00:00,\n"))
                .hasMessageContaining("The rows have 28 fields, but QUIK saves orders with 24");
    }

    @Test
    void twoRowsOfOneFileThatDisagree() {
        String trade = "2026-06-02T10:00:00,A1,BR-9.26,5,7,8,buy,70,1,1.00,0.50\n";
        TapeReports reports = reading.reports(Reading.TRADES + trade + trade.replace(",70,", ",71,"));
        assertThatThrownBy(() -> Reading.trades(reports, Reading.DATE, Reading.FUTURE))
                .hasMessageContainingAll("of this same file", "Remove the row");
    }

    @Test
    void stopOrdersAreNotTakenForTrades() {
        assertThat(
                        reading.refusal(
                                "Номер;Время;Код инструмента;Операция;Счет;Стоп-цена;Цена;Кол-во;Номер заявки\n5;10:00:00;BRU6;Купля;A1;71;70;1;7\n"))
                .hasMessageContaining("stop orders");
    }

    @Test
    void aFullSheetIsRefusedUnlessTheNextOneGoesOn() {
        assertThat(reading.refusal(sheets(1_048_576))).hasMessageContainingAll("line 1048576", "cut off");
        assertThat(reading.tape(sheets(1_048_575)).contents().notices()).isEmpty();
        assertThat(reading.tape(sheets(1_048_576, 2)).files()).hasSize(2);
    }

    @Test
    void aTextOfASpreadsheetsLengthIsDoubted() {
        assertThat(Reading.notices(reading.tape(Reading.ORDERS + ROW.repeat(65_535))
                        .contents()
                        .notices()))
                .containsExactly("spreadsheet-length x0");
    }

    private static byte[] sheets(int... lastRows) {
        return Packing.workbook(book -> {
            for (int last : lastRows) {
                Worksheet sheet = book.newWorksheet("to " + last);
                for (int column = 0; column < 8; column++) {
                    sheet.value(0, column, Reading.ORDERS.strip().split(",")[column]);
                    sheet.value(last - 1, column, ROW.strip().split(",")[column]);
                }
            }
        });
    }
}
