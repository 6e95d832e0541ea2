package org.kvant.report.plain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.input.Body;
import org.kvant.input.Column;
import org.kvant.input.Headings;
import org.kvant.input.Line;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.LayoutBuilder;

public final class PlainReports {
    private PlainReports() {}

    /** The column that a table lacks, if it is all but one of these two formats. */
    public static Optional<String> lackingColumn(Headings headings) {
        String own = headings.hasAll("trade_id") ? "exchange_fee clearing_fee counter_order_id" : "action";
        List<String> lacking = Stream.of(("time account contract order_id side price quantity " + own).split(" ", -1))
                .filter(name ->
                        !headings.hasAll(name) && !(name.equals("counter_order_id") && headings.hasAll("liquidity")))
                .toList();
        return lacking.size() == 1 ? Optional.of(lacking.get(0)) : Optional.empty();
    }

    public static Optional<KnownLayout> layout(Body body) {
        Headings headings = body.headings();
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
        if (!headings.hasAll("trade_id", "exchange_fee", "clearing_fee")
                || !headings.find("counter_order_id", "liquidity").isPresent()) {
            return headings.hasAll("action") ? Optional.of(orderLog(body, columns)) : Optional.empty();
        }

        return Optional.of(columns.required(Field.TRADE_ID, "trade_id")
                .optional(Field.COUNTER_ORDER_ID, "counter_order_id")
                .optional(Field.LIQUIDITY, "liquidity")
                .required(Field.EXCHANGE_FEE, "exchange_fee")
                .required(Field.CLEARING_FEE, "clearing_fee")
                .optional(Field.ORDER_QUANTITY, "order_quantity")
                .build("trade-report", Layout.TRADES));
    }

    /** A firm's export may have a column "session" of its own, with words such as "evening". */
    private static KnownLayout orderLog(Body body, LayoutBuilder columns) {
        int session = body.headings().find("session").index();
        boolean inWords = session != Column.ABSENT
                && body.sample().stream()
                        .map(Line::cells)
                        .anyMatch(cells -> session < cells.size()
                                && !cells.get(session).matches("(?i)[\\d\\h]*([.,]0+)?|session|null|\\\\N"));
        if (!inWords) {
            columns.optional(Field.SESSION, "session");
        }
        return columns.required(Field.ACTION, "action")
                .traitIf(columns.has(Field.SESSION), KnownLayout.Trait.SESSIONS_CORRECTED)
                .traitIf(inWords, KnownLayout.Trait.SESSIONS_IN_WORDS)
                .build("order-log", Layout.ORDER_LOG);
    }
}
