package org.kvant.table;

import static org.kvant.table.Field.ACCOUNT;
import static org.kvant.table.Field.ACTION;
import static org.kvant.table.Field.ACTIVATION_TIME;
import static org.kvant.table.Field.BOARD;
import static org.kvant.table.Field.BUY_ACCOUNT;
import static org.kvant.table.Field.CANCEL_DATE;
import static org.kvant.table.Field.CANCEL_MICROSECONDS;
import static org.kvant.table.Field.CANCEL_TIME;
import static org.kvant.table.Field.CLEARING_FEE;
import static org.kvant.table.Field.CONDITION;
import static org.kvant.table.Field.CONTRACT;
import static org.kvant.table.Field.COUNTER_ORDER_ID;
import static org.kvant.table.Field.DATE;
import static org.kvant.table.Field.DELETED;
import static org.kvant.table.Field.EXCHANGE_FEE;
import static org.kvant.table.Field.HIDDEN_QUANTITY;
import static org.kvant.table.Field.LIQUIDITY;
import static org.kvant.table.Field.MICROSECONDS;
import static org.kvant.table.Field.ORDER_ID;
import static org.kvant.table.Field.ORDER_QUANTITY;
import static org.kvant.table.Field.PRICE;
import static org.kvant.table.Field.QUANTITY;
import static org.kvant.table.Field.REST;
import static org.kvant.table.Field.SELL_ACCOUNT;
import static org.kvant.table.Field.SESSION;
import static org.kvant.table.Field.SIDE;
import static org.kvant.table.Field.STATE;
import static org.kvant.table.Field.STATE_DETAIL;
import static org.kvant.table.Field.STATUS_BITS;
import static org.kvant.table.Field.TIME;
import static org.kvant.table.Field.TOTAL_FEE;
import static org.kvant.table.Field.TRADE_ID;
import static org.kvant.table.Field.TRADE_STATE;
import static org.kvant.table.Field.TYPE;
import static org.kvant.table.Field.VISIBLE_QUANTITY;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.event.Side;
import org.kvant.text.Message;

/** What one row of a table stands for. */
public enum Layout {
    /** An add, a fill or a cancel. */
    ORDER_LOG,
    /** An order in its final state. Its fills come from the trade reports. */
    ORDER_TABLE,
    TRADES,
    /** Both sides of a trade. Each side with an account is one trade of the firm's. */
    TWO_SIDED_TRADES;

    /** The fields that can be mapped, in the order to show them. */
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>(
                List.of(TIME, DATE, MICROSECONDS, ACCOUNT, CONTRACT, BOARD, ORDER_ID, SIDE, PRICE, QUANTITY, TYPE));
        fields.addAll(
                switch (this) {
                    case ORDER_LOG -> List.of(ACTION, REST, STATUS_BITS, SESSION, VISIBLE_QUANTITY);
                    case ORDER_TABLE ->
                        List.of(
                                CONDITION,
                                STATE,
                                STATE_DETAIL,
                                ACTIVATION_TIME,
                                CANCEL_TIME,
                                CANCEL_DATE,
                                CANCEL_MICROSECONDS,
                                REST,
                                VISIBLE_QUANTITY,
                                HIDDEN_QUANTITY);
                    case TRADES ->
                        List.of(
                                TRADE_ID,
                                COUNTER_ORDER_ID,
                                LIQUIDITY,
                                TRADE_STATE,
                                CANCEL_TIME,
                                STATUS_BITS,
                                EXCHANGE_FEE,
                                CLEARING_FEE,
                                TOTAL_FEE,
                                ORDER_QUANTITY);
                    case TWO_SIDED_TRADES -> List.of(TRADE_ID);
                });
        if (this == TWO_SIDED_TRADES) {
            fields.removeAll(List.of(ACCOUNT, ORDER_ID, SIDE));
            for (Side side : Side.values()) {
                Stream.of(ACCOUNT, ORDER_ID, STATUS_BITS, EXCHANGE_FEE, CLEARING_FEE, TOTAL_FEE)
                        .forEach(field -> fields.add(field.of(side)));
            }
        }
        fields.add(DELETED);
        return fields;
    }

    /** The fields that must have a column. The account and the contract may instead be given for the whole file. */
    public List<Field> required() {
        return switch (this) {
            case ORDER_LOG -> List.of(TIME, ORDER_ID, SIDE, ACTION, PRICE, QUANTITY);
            case ORDER_TABLE -> List.of(TIME, ORDER_ID, SIDE, PRICE, QUANTITY, STATE, CANCEL_TIME);
            case TRADES -> List.of(TIME, TRADE_ID, SIDE, PRICE, QUANTITY);
            case TWO_SIDED_TRADES -> List.of(TIME, TRADE_ID, PRICE, QUANTITY, BUY_ACCOUNT, SELL_ACCOUNT);
        };
    }

    public Message title() {
        return Message.named("report.layout-", this);
    }
}
