package org.kvant.report.plain;

import java.util.Optional;
import org.kvant.report.Field;
import org.kvant.report.Layout;
import org.kvant.report.input.Headings;
import org.kvant.report.mapped.KnownLayout;
import org.kvant.report.mapped.LayoutBuilder;
import org.kvant.report.tape.Format;

public final class PlainReports {
    private PlainReports() {}

    public static Optional<KnownLayout> layout(Headings headings) {
        if (!headings.hasAll("time", "account", "contract", "order_id", "side", "price", "quantity")) {
            return Optional.empty();
        }
        LayoutBuilder columns = new LayoutBuilder(headings)
                .required(Field.TIME, "time")
                .optional(Field.DATE, "date")
                .required(Field.ACCOUNT, "account")
                .required(Field.CONTRACT, "contract")
                .required(Field.ORDER_ID, "order_id")
                .required(Field.SIDE, "side")
                .required(Field.PRICE, "price")
                .required(Field.QUANTITY, "quantity")
                .optional(Field.TYPE, "type");
        boolean fees = headings.hasAll("trade_id", "exchange_fee", "clearing_fee");
        if (!fees) {
            return headings.hasAll("action")
                    ? Optional.of(columns.required(Field.ACTION, "action").build(Format.ORDER_LOG, Layout.ORDER_LOG))
                    : Optional.empty();
        }
        if (!headings.hasAll("liquidity")) {
            columns.required(Field.COUNTER_ORDER_ID, "counter_order_id");
        }
        return Optional.of(columns.required(Field.TRADE_ID, "trade_id")
                .optional(Field.COUNTER_ORDER_ID, "counter_order_id")
                .optional(Field.LIQUIDITY, "liquidity")
                .required(Field.EXCHANGE_FEE, "exchange_fee")
                .required(Field.CLEARING_FEE, "clearing_fee")
                .optional(Field.ORDER_QUANTITY, "order_quantity")
                .build(Format.TRADE_REPORT, Layout.TRADES));
    }
}
