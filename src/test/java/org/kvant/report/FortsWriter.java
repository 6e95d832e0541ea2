package org.kvant.report;

import static org.kvant.report.DayFormat.PLAZA_HEADINGS;
import static org.kvant.report.DayFormat.action;
import static org.kvant.report.DayFormat.rows;

import java.time.ZoneOffset;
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
}
