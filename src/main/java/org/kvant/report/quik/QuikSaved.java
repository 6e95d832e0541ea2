package org.kvant.report.quik;

import java.util.List;
import java.util.Optional;
import org.kvant.input.Body;
import org.kvant.input.Headings;
import org.kvant.input.Moments;
import org.kvant.table.Field;
import org.kvant.table.KnownLayout;
import org.kvant.table.Layout;
import org.kvant.table.LayoutBuilder;
import org.kvant.table.Word;
import org.kvant.text.Message;

/** The fixed forms of "save to file", which have no headings. */
public final class QuikSaved {
    private static final int ORDER_FIELDS = 24;
    private static final int TRADE_FIELDS = 41;
    /** The manual's own example has one more field before the fees, two more before the date, and an empty last one. */
    private static final int LONG_TRADE_FIELDS = 45;

    private QuikSaved() {}

    public static Optional<KnownLayout> layout(Body body) {
        List<String> first = firstRow(body);
        if (isOrder(first) && hasWidth(first, ORDER_FIELDS)) {
            return Optional.of(orders(body.headings()));
        }
        if (isTrade(first) && hasWidth(first, LONG_TRADE_FIELDS - 1) && isDate(first, LONG_TRADE_FIELDS - 1)) {
            return Optional.of(trades(body.headings(), 1, LONG_TRADE_FIELDS - 1));
        }
        boolean usual = isTrade(first)
                && (hasWidth(first, TRADE_FIELDS)
                        || (first.size() == LONG_TRADE_FIELDS && isDate(first, TRADE_FIELDS)));
        return usual ? Optional.of(trades(body.headings(), 0, TRADE_FIELDS)) : Optional.empty();
    }

    /** For a table that begins like one of these forms, and is not. */
    public static Optional<Message> wrongWidth(Body body) {
        List<String> first = firstRow(body);
        if (first.size() < ORDER_FIELDS - 4 || !(isOrder(first) || isTrade(first))) {
            return Optional.empty();
        }
        return Optional.of(
                Message.of("report.quik-width", first.size(), ORDER_FIELDS, TRADE_FIELDS, LONG_TRADE_FIELDS));
    }

    private static KnownLayout orders(Headings headings) {
        return QuikWords.ofOrders(new LayoutBuilder(headings))
                .inLots()
                .at(1, Field.ORDER_ID)
                .at(2, Field.TIME)
                .at(4, Field.BOARD)
                .at(5, Field.CONTRACT)
                .at(6, Field.SIDE)
                .at(7, Field.ACCOUNT)
                .at(8, Field.TYPE)
                .at(9, Field.STATE)
                .at(10, Field.PRICE)
                .at(12, Field.QUANTITY)
                .at(13, Field.HIDDEN_QUANTITY)
                .at(14, Field.REST)
                .at(23, Field.CANCEL_TIME)
                .trait(KnownLayout.Trait.NAMED_BOARDS)
                .build("quik-orders", Layout.ORDER_TABLE);
    }

    private static KnownLayout trades(Headings headings, int feeShift, int date) {
        return QuikWords.ofTrades(new LayoutBuilder(headings))
                .inLots()
                .at(1, Field.TRADE_ID)
                .at(2, Field.ORDER_ID)
                .at(3, Field.TIME)
                .at(4, Field.SIDE)
                .at(8, Field.ACCOUNT)
                .at(9, Field.BOARD)
                .at(10, Field.CONTRACT)
                .at(11, Field.PRICE)
                .at(12, Field.QUANTITY)
                .at(20, Field.TYPE)
                .at(22 + feeShift, Field.TOTAL_FEE)
                .at(32 + feeShift, Field.CLEARING_FEE)
                .at(33 + feeShift, Field.EXCHANGE_FEE)
                .at(date, Field.DATE)
                .trait(KnownLayout.Trait.DATED_BY_SESSION)
                .build("quik-trades", Layout.TRADES);
    }

    private static List<String> firstRow(Body body) {
        return body.sample().isEmpty() || !body.headings().hasAll("1", "2", "3")
                ? List.of()
                : body.sample().get(0).cells();
    }

    private static boolean isOrder(List<String> row) {
        return hasTimeAndSide(row, 2, 6);
    }

    private static boolean isTrade(List<String> row) {
        return hasTimeAndSide(row, 3, 4);
    }

    private static boolean hasTimeAndSide(List<String> row, int time, int side) {
        return row.size() >= side
                && Moments.lacksDate(row.get(time - 1))
                && Word.usual(Field.SIDE, row.get(side - 1)).isPresent();
    }

    private static boolean hasWidth(List<String> row, int width) {
        return row.size() == width || (row.size() == width + 1 && row.get(width).isEmpty());
    }

    private static boolean isDate(List<String> row, int position) {
        return row.get(position - 1).matches("\\d{8}|\\d+[.:/-]\\d+[.:/-]\\d+");
    }
}
