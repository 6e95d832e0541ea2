package org.kvant.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kvant.report.Reading;
import org.kvant.tape.merge.TapeReports;

class ExchangeTablesTest {
    private static final String DUMP =
            "replAct;private_order_id;isin_id;private_amount;disclose_const_amount;xstatus;price;moment;dir;private_action;client_code\n";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @Test
    void aMappingDescribesARowWithBothSides() {
        String file =
                "trade_no,time,symbol,px,qty,buyer,seller,buy_order,sell_order,buy_fee,sell_fee\n5,2026-06-02T10:00:00,BRU6,70,1,A1,A2,7,8,1.50,2.50\n6,2026-06-02T10:00:01,BRU6,70,1,,A2,9,8,,3\n";
        TablePreview preview = ((UnknownTable) reading.refusal(file)).preview();
        assertThat(preview.validate()).isEmpty();
        assertThat(Reading.trades(reading.with(preview.guess()).reports(file), Reading.DATE, Reading.FUTURE))
                .containsExactly(
                        "10:00 A1 #5 of 7 BUY LIMIT PASSIVE 70 x1 fee 1.50",
                        "10:00 A2 #5 of 8 SELL LIMIT ACTIVE 70 x1 fee 2.50",
                        "10:00:01 A2 #6 of 8 SELL LIMIT PASSIVE 70 x1 fee 3.00");
    }

    @Test
    void aMappingThatOnlyNamesContractsKeepsIcebergsAndDeletedRecordsOut() {
        // So many rows that the last three reach the scanner, which has seen each of their words.
        String ordinary = "0;1;42;5;0;1;70;2026-06-02 10:00:00.000;1;1;A1\n";
        String file = DUMP
                + ordinary.repeat(300)
                + ordinary.replace("0;1;42", "9;2;42")
                + ordinary.replace(";1;42;5;0;", ";3;42;5;2;")
                + ordinary.replace(";1;42;5;0;", ";4;42;5;5;");
        ColumnMapping guess = ((UnknownTable) reading.refusal(file)).preview().guess();
        Map<Field, String> columns = new HashMap<>(guess.columns());
        columns.keySet().removeAll(List.of(Field.DELETED, Field.VISIBLE_QUANTITY));
        Map<String, String> codes = Map.of("42", "BR-9.26");

        for (ColumnMapping mapping : List.of(
                new ColumnMapping(
                        guess.headings(), guess.layout(), columns, null, null, null, false, null, null, codes),
                new ColumnMapping(null, null, null, null, null, null, false, null, null, codes))) {
            assertThat(Reading.events(reading.with(mapping).reports(file), Reading.DATE, Reading.FUTURE))
                    .hasSize(302)
                    .endsWith("10:00 A1 3 BUY ADD LIMIT 70 x2", "10:00 A1 4 BUY ADD LIMIT 70 x5");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "20260602095830, 09:58:30",
        "20260602095830123, 09:58:30.123",
        "20260602095830123456, 09:58:30.123456",
        "95830123, 09:58:30.123",
        "100000000, 10:00",
        "95830123456, 09:58:30.123456",
        "100000010000, 10:00:00.010"
    })
    void compactTimesAreRead(String written, String time) {
        TapeReports reports =
                reading.reports("date," + Reading.ORDERS + "2026-06-02," + written + ",A1,BRU6,7,buy,add,70,1\n");
        assertThat(Reading.events(reports, Reading.DATE, Reading.FUTURE))
                .containsExactly(time + " A1 7 BUY ADD LIMIT 70 x1");
    }
}
