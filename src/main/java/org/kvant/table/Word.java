package org.kvant.table;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Headings;
import org.kvant.text.Message;

/** The meanings of the words in a table, each with the spellings that need no mapping. */
public enum Word {
    BUY(Field.SIDE, "buy b bid bought купля покупка купить к"),
    SELL(Field.SIDE, "sell s ask offer sold продажа продать"),
    ADD(Field.ACTION, "add added new place placed добавление выставление постановка новая"),
    REFILL(Field.ACTION, "refill"),
    FILL(Field.ACTION, "fill filled trade execution исполнение сделка"),
    CANCEL(Field.ACTION, "cancel cancelled canceled delete remove removed снятие отмена удаление"),
    LIMIT(Field.TYPE, "limit lmt лимитная лимитированная"),
    IOC(Field.TYPE, "ioc fok market mkt рыночная"),
    NEGOTIATED(Field.TYPE, "negotiated адресная"),
    INDICATIVE(Field.TYPE, "indicative индикативная"),
    ACTIVE(Field.LIQUIDITY, "active taker активная тейкер позаявкетейкера"),
    PASSIVE(Field.LIQUIDITY, "passive maker пассивная мейкер позаявкемейкера"),
    UNCERTAIN(Field.LIQUIDITY, "uncertain"),
    ANNULLED(Field.LIQUIDITY, "annulled отмененная отменена"),
    OPEN(Field.STATE, "o open active активна"),
    FILLED(Field.STATE, "m filled matched executed исполнена"),
    WITHDRAWN(Field.STATE, "w c withdrawn cancelled canceled killed expired снята отменена"),
    REJECTED(Field.STATE, "r rejected отклонена отвергнута"),
    UNCONFIRMED(Field.STATE, "unconfirmed"),
    /** In any column of words: leave the row out. */
    IGNORE(null, "");

    private final @Nullable Field field;
    private final String spellings;

    Word(@Nullable Field field, String spellings) {
        this.field = field;
        this.spellings = " " + spellings + " ";
    }

    public static Optional<Word> usual(Field field, String text) {
        String key = " " + Headings.key(text) + " ";
        for (Word word : values()) {
            if (word.field == field.vocabulary() && word.spellings.contains(key)) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    public boolean fits(Field column) {
        return field == null || field == column.vocabulary();
    }

    public Message title() {
        return Message.of("report.word-" + name().toLowerCase(Locale.ROOT));
    }
}
