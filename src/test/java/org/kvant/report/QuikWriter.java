package org.kvant.report;

import static org.kvant.report.DayFormat.board;
import static org.kvant.report.DayFormat.clock;
import static org.kvant.report.DayFormat.code;
import static org.kvant.report.DayFormat.rows;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A day as the terminal's tables. */
final class QuikWriter {
    private QuikWriter() {}

    static List<byte[]> quik(RandomDay day, Saving saving) {
        String common = "Номер,Код бумаги,Код класса,Операция,Счёт,Цена,Кол-во,";
        return List.of(
                saving.table(
                        common + "Дата торгов,Выставлена (время),Снята (время),Остаток,Состояние",
                        rows(
                                day.orders(),
                                o -> List.of(
                                        o.number(),
                                        code(o, saving),
                                        board(o),
                                        o.side("Купля", "Продажа"),
                                        o.account(),
                                        o.price(),
                                        o.lots(o.quantity()),
                                        Reading.DATE,
                                        o.placed().toLocalTime(),
                                        clock(o.cancelled()),
                                        o.lots(o.left()),
                                        o.state("Активна", "Исполнена", "Снята")))),
                saving.table(
                        common
                                + "Заявка,Дата сделки,Время,Индикатор ликвидности,Клиринговая комиссия,ФБ комиссия,Комиссия ТС",
                        rows(
                                day.fills(),
                                e -> List.of(
                                        "" + e.trade(),
                                        code(e.order(), saving),
                                        board(e.order()),
                                        e.order().side("Купля", "Продажа"),
                                        e.order().account(),
                                        e.order().price(),
                                        e.order().lots(e.quantity()),
                                        e.order().number(),
                                        Reading.DATE,
                                        e.time().toLocalTime(),
                                        e.passive() ? "По заявке мейкера" : "По заявке тейкера",
                                        e.clearingFee(),
                                        e.exchangeFee(),
                                        e.fee().add(BigDecimal.ONE)))));
    }

    static List<byte[]> quikSaved(RandomDay day, Saving saving, boolean longTrades) {
        int shift = longTrades ? 1 : 0;
        return List.of(
                saving.table(
                        "",
                        rows(
                                day.orders(),
                                o -> numbered(
                                        24,
                                        1,
                                        o.number(),
                                        2,
                                        clock(o.placed()),
                                        5,
                                        code(o, saving),
                                        6,
                                        o.side("B", "S"),
                                        7,
                                        o.account(),
                                        8,
                                        saving.pick("LSP", "LS P", "LOP"),
                                        9,
                                        o.state("O", "M", saving.pick("W", "A")),
                                        10,
                                        o.price(),
                                        12,
                                        o.lots(o.quantity()),
                                        14,
                                        o.lots(o.left()),
                                        23,
                                        clock(o.cancelled())))),
                saving.table(
                        "",
                        rows(
                                day.fills(),
                                e -> numbered(
                                        longTrades ? 45 : 41,
                                        1,
                                        e.trade(),
                                        2,
                                        e.order().number(),
                                        3,
                                        clock(e.time()),
                                        4,
                                        e.order().side("B", "S"),
                                        8,
                                        e.order().account(),
                                        9,
                                        board(e.order()),
                                        10,
                                        code(e.order(), saving),
                                        11,
                                        e.order().price(),
                                        12,
                                        e.order().lots(e.quantity()),
                                        20,
                                        "T",
                                        22 + shift,
                                        99,
                                        32 + shift,
                                        e.clearingFee(),
                                        33 + shift,
                                        e.exchangeFee(),
                                        longTrades ? 44 : 41,
                                        Reading.DATE))));
    }

    private static List<Object> numbered(int width, Object... positionsAndValues) {
        List<Object> row = new ArrayList<>(Collections.nCopies(width, ""));
        for (int at = 0; at < positionsAndValues.length; at += 2) {
            row.set((Integer) positionsAndValues[at] - 1, positionsAndValues[at + 1]);
        }
        return row;
    }
}
