package org.kvant.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kvant.text.Message;

/** What one row of a table stands for. */
public enum Layout {
    /** An add, a fill or a cancel. */
    ORDER_LOG,
    /** An order in its final state. Its fills come from the trade reports. */
    ORDER_TABLE,
    TRADES;

    /** The fields that can be mapped, in the order to show them. */
    public List<Field> fields() {
        Stream<Field> common = Stream.of(
                Field.TIME,
                Field.DATE,
                Field.MICROSECONDS,
                Field.ACCOUNT,
                Field.CONTRACT,
                Field.BOARD,
                Field.ORDER_ID,
                Field.SIDE,
                Field.PRICE,
                Field.QUANTITY,
                Field.TYPE);
        Stream<Field> own = switch (this) {
            case ORDER_LOG -> Stream.of(Field.ACTION, Field.REST, Field.STATUS_BITS, Field.SESSION);
            case ORDER_TABLE ->
                Stream.of(
                        Field.STATE,
                        Field.CANCEL_TIME,
                        Field.CANCEL_DATE,
                        Field.CANCEL_MICROSECONDS,
                        Field.REST,
                        Field.VISIBLE_QUANTITY);
            case TRADES ->
                Stream.of(
                        Field.TRADE_ID,
                        Field.COUNTER_ORDER_ID,
                        Field.LIQUIDITY,
                        Field.EXCHANGE_FEE,
                        Field.CLEARING_FEE,
                        Field.TOTAL_FEE,
                        Field.ORDER_QUANTITY);
        };
        return Stream.concat(common, own).toList();
    }

    /** The fields that must have a column. The account and the contract may instead be given for the whole file. */
    public List<Field> required() {
        return switch (this) {
            case ORDER_LOG ->
                List.of(Field.TIME, Field.ORDER_ID, Field.SIDE, Field.ACTION, Field.PRICE, Field.QUANTITY);
            case ORDER_TABLE ->
                List.of(
                        Field.TIME,
                        Field.ORDER_ID,
                        Field.SIDE,
                        Field.PRICE,
                        Field.QUANTITY,
                        Field.STATE,
                        Field.CANCEL_TIME);
            case TRADES -> List.of(Field.TIME, Field.TRADE_ID, Field.SIDE, Field.PRICE, Field.QUANTITY);
        };
    }

    public Message title() {
        return Message.of("report.layout-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
