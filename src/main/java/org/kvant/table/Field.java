package org.kvant.table;

import java.util.Arrays;
import java.util.List;
import org.kvant.event.Side;
import org.kvant.text.Message;

/** What a column can hold. */
public enum Field {
    TIME,
    DATE,
    MICROSECONDS,
    ACCOUNT,
    CONTRACT,
    BOARD,
    ORDER_ID,
    SIDE,
    PRICE,
    QUANTITY,
    TYPE,
    ACTION,
    REST,
    STATUS_BITS,
    SESSION,
    STATE,
    CANCEL_TIME,
    CANCEL_DATE,
    CANCEL_MICROSECONDS,
    VISIBLE_QUANTITY,
    TRADE_ID,
    COUNTER_ORDER_ID,
    LIQUIDITY,
    EXCHANGE_FEE,
    CLEARING_FEE,
    TOTAL_FEE,
    ORDER_QUANTITY,
    DELETED,
    CONDITION,
    STATE_DETAIL,
    HIDDEN_QUANTITY,
    ACTIVATION_TIME,
    TRADE_STATE,
    BUY_ACCOUNT,
    BUY_ORDER_ID,
    BUY_STATUS_BITS,
    BUY_EXCHANGE_FEE,
    BUY_CLEARING_FEE,
    BUY_TOTAL_FEE,
    SELL_ACCOUNT,
    SELL_ORDER_ID,
    SELL_STATUS_BITS,
    SELL_EXCHANGE_FEE,
    SELL_CLEARING_FEE,
    SELL_TOTAL_FEE;

    /** The field whose words this one shares, for a table that says one thing in two columns. */
    Field vocabulary() {
        return switch (this) {
            case CONDITION -> TYPE;
            case STATE_DETAIL -> STATE;
            case TRADE_STATE -> LIQUIDITY;
            default -> this;
        };
    }

    /** In a row that holds both sides of a trade, this field of one side. */
    public Field of(Side side) {
        return valueOf(side.name() + "_" + name());
    }

    /** What the words in such a column can mean; empty for a column of numbers, times or codes. */
    public List<Word> words() {
        List<Word> own =
                Arrays.stream(Word.values()).filter(word -> word.fits(this)).toList();
        return own.size() > 1 ? own : List.of();
    }

    public Message title() {
        return Message.named("report.field-", this);
    }
}
