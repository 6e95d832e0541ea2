package org.kvant.report;

import static org.kvant.report.DayFormat.clock;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.report.RandomDay.Order;

/** A day as SEM02, SEM03 and EQM06. */
final class StockWriter {
    private StockWriter() {}

    static List<byte[]> stock(RandomDay day, Saving saving) {
        return List.of(
                micex(
                        "SEM02",
                        saving,
                        day.orders().stream()
                                .map(o -> record(
                                        o,
                                        o.quantity(),
                                        "EntryTime='%s' AmendTime='%s' Status='%s'"
                                                .formatted(
                                                        clock(o.placed()),
                                                        clock(o.cancelled()),
                                                        o.state("O", "M", "W"))))),
                micex(
                        "SEM03",
                        saving,
                        day.fills().stream()
                                .map(e -> record(
                                        e.order(),
                                        e.quantity(),
                                        "TradeNo='%d' TradeTime='%s' ExchComm='%s'"
                                                .formatted(e.trade(), clock(e.time()), e.exchangeFee())))),
                micex(
                        "EQM06",
                        saving,
                        day.fills().stream()
                                .map(e -> record(
                                        e.order(),
                                        e.quantity(),
                                        "TradeNo='%d' ClrComm='%s'".formatted(e.trade(), e.clearingFee())))));
    }

    private static String record(Order order, long quantity, String more) {
        return "<SECURITY SecurityId='%s'><RECORDS OrderNo='%s' BuySell='%s' TrdAccId='%s' Price='%s' Quantity='%d' Value='%s' %s/></SECURITY>"
                .formatted(
                        order.contract().code(),
                        order.number(),
                        order.side("B", "S"),
                        order.account(),
                        order.price(),
                        quantity,
                        order.price().multiply(BigDecimal.valueOf(quantity)),
                        more);
    }

    private static byte[] micex(String report, Saving saving, Stream<String> records) {
        boolean utf8 = saving.pick("utf8", "").equals("utf8");
        List<String> lines = new ArrayList<>(List.of(
                "<?xml version='1.0' encoding='%s'?>".formatted(utf8 ? "utf8" : "windows-1251"),
                "<MICEX_DOC><%s TradeDate='2026-06-02' FirmName='Ольха'><BOARD BoardId='TQBR'>".formatted(report)));
        records.forEach(lines::add);
        lines.add("</BOARD></%s></MICEX_DOC>".formatted(report));
        return saving.text(lines, utf8 ? "UTF-8" : "windows-1251");
    }
}
