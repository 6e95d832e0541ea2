package org.kvant.report;

import static org.kvant.report.DayFormat.PLAZA_HEADINGS;
import static org.kvant.report.DayFormat.action;
import static org.kvant.report.DayFormat.rows;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.kvant.report.RandomDay.Order;

/** A day as the derivatives market's reports. */
final class FortsWriter {
    private FortsWriter() {}

    static byte[] fordlog(RandomDay day, Saving saving) {
        return saving.table(
                "[id_ord],[sess_id],[isin],[amount],[amount_rest],[xstatus],[price],[moment],[dir],[action],[client_code],[comment]",
                rows(
                        day.events(),
                        e -> List.of(
                                e.order().number(),
                                7001,
                                e.order().contract().code(),
                                e.quantity(),
                                e.left(),
                                4097,
                                e.order().price(),
                                e.time(),
                                e.order().side(1, 2),
                                action(e, 1, 2, 0),
                                e.order().account(),
                                "котировка")));
    }

    static byte[] plaza(RandomDay day, Saving saving) {
        return saving.table(
                PLAZA_HEADINGS,
                rows(
                        day.events(),
                        e -> List.of(
                                e.order().number(),
                                7001,
                                e.order().contract().code().length(),
                                e.quantity(),
                                e.left(),
                                4097,
                                e.order().price(),
                                e.time().toEpochSecond(ZoneOffset.ofHours(3)) + "000000000",
                                e.order().side(1, 2),
                                action(e, 1, 2, 0),
                                e.order().account())));
    }

    static byte[] f04(RandomDay day, Saving saving) {
        return saving.table(
                "id_deal,isin,price,vol,kod_sell,kod_buy,date,time,no_buy,no_sell,fee_ex_b,fee_cc_b,fee_ex_s,fee_cc_s,fee_buy,fee_sell",
                rows(day.fills(), e -> {
                    Order o = e.order();
                    return List.of(
                            "" + e.trade(),
                            o.contract().code(),
                            o.price(),
                            e.quantity(),
                            o.side("", o.account()),
                            o.side(o.account(), ""),
                            "2026/06/02",
                            e.time().toLocalTime(),
                            o.side(o.number(), e.counterOrder()),
                            o.side(e.counterOrder(), o.number()),
                            o.side(e.exchangeFee(), ""),
                            o.side(e.clearingFee(), ""),
                            o.side("", e.exchangeFee()),
                            o.side("", e.clearingFee()),
                            99,
                            99);
                }));
    }

    /** With the exchange's compact times, and a deleted copy of each cancel as an add. */
    static byte[] wholeOrders(RandomDay day, Saving saving) {
        List<List<Object>> rows = new ArrayList<>();
        for (RandomDay.Event e : day.events()) {
            for (int deleted : action(e, List.of(0), List.of(0), List.of(0, 77))) {
                rows.add(List.of(
                        deleted,
                        e.order().number(),
                        7001,
                        e.order().contract().code(),
                        e.quantity(),
                        e.left(),
                        0,
                        4097,
                        e.order().price(),
                        e.time().format(DateTimeFormatter.ofPattern("yyyyMMddHHmmssSSS")),
                        e.order().side(1, 2),
                        deleted == 0 ? action(e, 1, 2, 0) : 1,
                        e.order().account()));
            }
        }
        return saving.table(
                "replAct,private_order_id,sess_id,isin,private_amount,private_amount_rest,disclose_const_amount,xstatus,price,moment,dir,private_action,client_code",
                rows);
    }

    static byte[] userDeal(RandomDay day, Saving saving) {
        return saving.table(
                "replAct,isin,id_deal,xamount,price,moment,nosystem,code_buy,code_sell,private_order_id_buy,private_order_id_sell,fee_buy,fee_sell",
                rows(day.fills(), e -> {
                    Order o = e.order();
                    return List.of(
                            0,
                            o.contract().code(),
                            "" + e.trade(),
                            e.quantity(),
                            o.price(),
                            e.time(),
                            0,
                            o.side(o.account(), ""),
                            o.side("", o.account()),
                            o.side(o.number(), e.counterOrder()),
                            o.side(e.counterOrder(), o.number()),
                            o.side(e.fee(), 0),
                            o.side(0, e.fee()));
                }));
    }
}
