package org.kvant.report.stock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kvant.report.Reading.DATE;
import static org.kvant.report.Reading.SHARE;
import static org.kvant.report.Reading.events;
import static org.kvant.report.Reading.notices;
import static org.kvant.report.Reading.trades;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.report.Reading;
import org.kvant.tape.merge.TapeReports;

class StockReportTest {
    private static final String ORDER = "OrderNo='7' Price='15' Quantity='1000' EntryTime='07:00:00' ";
    private static final String TRADE = "OrderNo='7' Price='15' ExchComm='1.00' ";

    private Reading reading;

    @BeforeEach
    void start(@TempDir Path folder) {
        reading = new Reading(folder);
    }

    @Test
    void theEveningFileRepeatsAndCompletesTheEarlierOne() {
        TapeReports reports = reading.reports(
                report("SEM02", ORDER + "Status='O'"), report("SEM02", ORDER + "Status='W' AmendTime='20:00:00'"));
        assertThat(events(reports, DATE, SHARE))
                .containsExactly("07:00 L01 7 BUY ADD LIMIT 15 x1000", "20:00 L01 7 BUY CANCEL LIMIT 15 xall");
    }

    @Test
    void liquidityComesFromTheEntrySecondAndTheClearingFeeFromEqm06() {
        TapeReports reports = reading.reports(
                report("SEM02", ORDER + "Status='O'"),
                report(
                        "SEM03",
                        TRADE + "TradeNo='1' TradeTime='07:00:00' Quantity='100'",
                        TRADE + "TradeNo='2' TradeTime='07:00:01' Quantity='200'"),
                report("EQM06", "TradeNo='2' ClrComm='0.75'", "TradeNo='1' BuySell='S' ClrComm='9'"));
        assertThat(trades(reports, DATE, SHARE))
                .containsExactly(
                        "07:00 L01 #1 of 7 BUY LIMIT UNCERTAIN 15 x100 fee 1.00",
                        "07:00:01 L01 #2 of 7 BUY LIMIT PASSIVE 15 x200 fee 1.75");
        assertThat(notices(reports.notices(DATE, SHARE))).containsExactly("no-clearing-fee x1");
    }

    @Test
    void anIcebergsPublicPartIsRefilledWhenItIsUsedUp() {
        TapeReports reports = reading.reports(
                report("SEM02", ORDER + "Status='O' QuantityVisible='300'"),
                report(
                        "SEM03",
                        TRADE + "TradeNo='1' TradeTime='07:01:00' Quantity='600'",
                        TRADE + "TradeNo='2' TradeTime='07:02:00' Quantity='200'"));
        assertThat(events(reports, DATE, SHARE))
                .containsExactly(
                        "07:00 L01 7 BUY ADD LIMIT 15 x300",
                        "07:01 L01 7 BUY FILL LIMIT 15 x600",
                        "07:01 L01 7 BUY REFILL LIMIT 15 x600",
                        "07:02 L01 7 BUY FILL LIMIT 15 x200");
    }

    @Test
    void aFilledOrderWithNoTradesDoesNotStandUntilMidnight() {
        TapeReports reports = reading.reports(report("SEM02", ORDER + "Status='M'"));
        assertThat(events(reports, DATE, SHARE))
                .containsExactlyInAnyOrder(
                        "07:00 L01 7 BUY ADD LIMIT 15 x1000", "07:00 L01 7 BUY CANCEL LIMIT 15 x1000");
        assertThat(notices(reports.notices(DATE, SHARE))).containsExactly("filled-without-trades x1");
    }

    @Test
    void aTradeCancelledInALaterFileIsDropped() {
        String trade = TRADE + "TradeNo='1' TradeTime='07:00:00' Quantity='100'";
        assertThat(trades(
                        reading.reports(report("SEM03", trade), report("SEM03", trade + " IsCancel='Y'")), DATE, SHARE))
                .isEmpty();
    }

    @Test
    void whatIsLeftOutOrConvertedIsCounted() {
        String file = report(
                "SEM02",
                ORDER + "Status='R'",
                ORDER + "Status='O' BoardId='SMAL'",
                ORDER + "Status='O' Value='1500000'",
                "OrderNo='8' Quantity='10' EntryTime='07:00:01' Status='O'");
        assertThat(notices(reading.tape(file).contents().notices()))
                .containsExactly("other-board x1", "rejected-order x1", "quantity-in-lots x1");
        assertThat(events(reading.reports(file), DATE, SHARE))
                .containsExactly("07:00 L01 7 BUY ADD LIMIT 15 x100000", "07:00:01 L01 8 BUY ADD IOC 0 x10");
    }

    @Test
    void aLogOfTheSameHoursIsPreferredToTheTable() {
        TapeReports reports = reading.reports(
                report("SEM02", ORDER + "Status='W' AmendTime='08:00:00'"),
                Reading.ORDERS + "2026-06-02T07:00:00.5,L01,AFKS,7,buy,add,15,1000");
        assertThat(events(reports, DATE, SHARE)).containsExactly("07:00:00.500 L01 7 BUY ADD LIMIT 15 x1000");
        assertThat(notices(reports.notices(DATE, SHARE))).containsExactly("mixed-formats x1");
    }

    private static String report(String name, String... records) {
        return "<MICEX_DOC><%s TradeDate='2026-06-02'><BOARD BoardId='TQBR'><GROUP SecurityId='AFKS' TrdAccId='L01' BuySell='B'>\n<RECORDS %s/>\n</GROUP></BOARD></%s></MICEX_DOC>"
                .formatted(name, String.join("/>\n<RECORDS ", records), name);
    }
}
