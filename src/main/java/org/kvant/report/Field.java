package org.kvant.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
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
    ORDER_QUANTITY;

    /** What the words in such a column can mean; empty for a column of numbers, times or codes. */
    public List<Word> words() {
        List<Word> own =
                Arrays.stream(Word.values()).filter(word -> word.fits(this)).toList();
        return own.size() > 1 ? own : List.of();
    }

    public Message title() {
        return Message.of("report.field-" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
