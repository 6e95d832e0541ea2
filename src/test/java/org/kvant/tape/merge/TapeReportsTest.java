package org.kvant.tape.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.FUTURE;
import static org.kvant.report.Reading.ORDERS;
import static org.kvant.report.Reading.TRADES;
import static org.kvant.report.Reading.events;
import static org.kvant.report.Reading.trades;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.event.OrderEvents;
import org.kvant.report.Reading;
import org.kvant.tape.Tape;
import org.kvant.testing.MadeUp;

class TapeReportsTest {
    private static final String FILL = "2026-06-02T10:00:00,A1,BR-9.26,7,buy,fill,70,1\n";
    private static final String TRADE = "2026-06-02T10:00:00.250,A1,BR-9.26,5,7,8,buy,70,1,1.00,0.50\n";
    private static final String FORDLOG =
            "sess_id;moment;id_ord;action;amount;amount_rest;xstatus;isin;price;dir;client_code\n";
    private static final String F04 =
            "id_deal;isin;price;vol;date;time;kod_buy;kod_sell;no_buy;no_sell;fee_buy;fee_sell;signs_buy;signs_sell\n";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @Test
    void equalRowsCountAsOftenAsTheFileWithMostOfThem() {
        TapeReports reports =
                reading.reports(ORDERS + FILL, ORDERS + FILL + FILL.replace("BR-9.26", "bru6"), ORDERS + FILL);
        assertThat(events(reports, DATE, FUTURE)).hasSize(2);
    }

    @Test
    void equalFillsThatLeaveDifferentRestsAreTwoEvenInTwoFiles() {
        String fill = "1;2026-06-02 10:00:00.000;7;2;1;%d;1;BR-9.26;70;1;A1\n";
        assertThat(events(reading.reports(FORDLOG + fill.formatted(9), FORDLOG + fill.formatted(8)), DATE, FUTURE))
                .hasSize(2);
        assertThat(events(reading.reports(FORDLOG + fill.formatted(9), ORDERS + FILL), DATE, FUTURE))
                .hasSize(1);
    }

    @Test
    void bothSidesOfATradeAreKeptAndItsCopiesCompleteEachOther() {
        TapeReports reports =
                reading.reports(F04 + "5;BR-9.26;70;1;2026/06/02;10:00:00;A1;A2;7;8;9;2;1;2\n", TRADES + TRADE);
        assertThat(trades(reports, DATE, FUTURE))
                .containsExactly(
                        "10:00:00.250 A1 #5 of 7 BUY LIMIT PASSIVE 70 x1 fee 1.50",
                        "10:00 A2 #5 of 8 SELL IOC ACTIVE 70 x1 fee 2.00");
        assertThat(Reading.notices(reports.notices(DATE, FUTURE))).containsExactly("total-fee x1");
    }

    @Test
    void copiesOfATradeThatDisagreeAreRefusedWithBothLines() {
        TapeReports reports = reading.reports(TRADES + TRADE, TRADES + "\n" + TRADE.replace(",70,", ",71,"));
        assertThatThrownBy(() -> trades(reports, DATE, FUTURE))
                .hasMessageStartingWith(
                        "file, line 3: Trade 5 also stands in file, line 2, with another value of “Price”");
    }

    @Test
    void aMissingFeeIsReported() {
        TapeReports reports = reading.reports(TRADES + TRADE.replace("1.00,0.50", ","));
        assertThat(Reading.notices(reports.notices(DATE, FUTURE))).containsExactly("no-fee x1");
    }

    @Test
    void aFilterSplitsAFileAmongFirms() {
        Tape tape = reading.tape(ORDERS + FILL + FILL.replace("A1", "B1"));
        TapeReports reports = new TapeReports(
                List.of(new TapeSource("exchange", tape, (date, account, kind) -> account.equals("B1"))),
                Reading.MARKET);
        assertThat(reports.accounts()).containsExactly("B1");
        assertThat(reports.accountsWithOrders(DATE)).containsExactly("B1");
        assertThat(reports.accountsWithTrades(DATE)).isEmpty();
        assertThat(events(reports, DATE, FUTURE)).containsExactly("10:00 B1 7 BUY FILL LIMIT 70 x1");
        assertThat(reports.origin(OrderEvents.origin(0, 3)).source()).isEqualTo("exchange");
    }

    @Test
    void aNewSessionClearsTheBookAtItsFirstRowInAnyContract() {
        TapeReports reports = reading.reports(
                FORDLOG + add(2, "06-02 19:10", 3) + add(2, "06-02 19:05", 2).replace("BR-9.26", "Si-9.26"),
                FORDLOG + add(1, "06-02 10:00", 1));
        assertThat(events(reports, DATE, FUTURE))
                .containsExactly("10:00 A1 1 BUY ADD LIMIT 70 x5", "19:05 clear", "19:10 A1 3 BUY ADD LIMIT 70 x5");
    }

    @Test
    void ordersOutliveMidnightOnlyWhileTheirSessionGoesOn() {
        String friday = FORDLOG + add(1, "06-05 10:00", 1) + add(2, "06-05 19:05", 2);
        LocalDate saturday = LocalDate.of(2026, 6, 6);
        LocalDate monday = saturday.plusDays(2);
        assertThat(events(reading.reports(friday), saturday, FUTURE)).isEmpty();

        String later = FORDLOG + add(2, "06-08 09:00", 3) + add(3, "06-09 09:00", 4);
        TapeReports reports = reading.reports(later, friday);
        assertThat(events(reports, saturday, FUTURE)).containsExactly("19:05 A1 2 BUY ADD LIMIT 70 x5");
        assertThat(events(reports, monday, FUTURE))
                .containsExactly("19:05 A1 2 BUY ADD LIMIT 70 x5", "09:00 A1 3 BUY ADD LIMIT 70 x5");
        assertThat(events(reports, monday.plusDays(1), FUTURE)).containsExactly("09:00 A1 4 BUY ADD LIMIT 70 x5");
        assertThat(reports.sourcesOf(saturday)).containsExactly("s0", "s1");
        assertThat(reports.sourcesOf(monday.plusDays(1))).containsExactly("s0");
        assertThat(reading.tape(friday).dates(MadeUp.CALENDAR)).contains(saturday, monday);
        assertThat(reading.tape(later).dates(MadeUp.CALENDAR)).contains(saturday);
    }

    @Test
    void statusBitsGiveTheType() {
        StringBuilder log = new StringBuilder(FORDLOG);
        for (String bits : List.of("4398046515201", "2", "0x80000", "4", "67108868")) {
            log.append(add(1, "06-02 10:00", 1).replace(";4097;", ";" + bits + ";"));
        }
        assertThat(events(reading.reports(log.toString()), DATE, FUTURE).stream()
                        .map(event -> event.split(" ")[5]))
                .containsExactly("LIMIT", "IOC", "IOC", "INDICATIVE", "NEGOTIATED");
    }

    private static String add(int session, String minute, int order) {
        return "%d;2026-%s:00.000;%d;1;5;5;4097;BR-9.26;70;1;A1\n".formatted(session, minute, order);
    }
}
