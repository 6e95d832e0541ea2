package org.kvant.export;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.text.Argument;

/** One value of a table. Each factory gives {@link #MISSING} for null: an empty cell, never a zero. */
public sealed interface Cell {
    Cell MISSING = new Missing();

    /** A String, a Message or a Bilingual. Pass order and trade numbers as strings: a spreadsheet would round them. */
    static Cell text(@Nullable Object text) {
        return text == null ? MISSING : new Text(Argument.of(text));
    }

    static Cell number(@Nullable Number number) {
        return number == null ? MISSING : new Figure(new BigDecimal(number.toString()), Style.PLAIN);
    }

    static Cell money(@Nullable BigDecimal roubles) {
        return roubles == null ? MISSING : new Figure(roubles, Style.MONEY);
    }

    /** A share of one. */
    static Cell percent(@Nullable BigDecimal share) {
        return share == null ? MISSING : new Figure(share, Style.PERCENT);
    }

    static Cell date(@Nullable LocalDate date) {
        return date == null ? MISSING : new Day(date);
    }

    /** Written in Moscow time, to the second. */
    static Cell moment(@Nullable Instant moment) {
        return moment == null
                ? MISSING
                : new Moment(LocalDateTime.ofInstant(moment, MoscowTime.ZONE).truncatedTo(ChronoUnit.SECONDS));
    }

    enum Style {
        PLAIN,
        MONEY,
        PERCENT
    }

    record Text(Argument text) implements Cell {}

    record Figure(BigDecimal number, Style style) implements Cell {}

    record Day(LocalDate date) implements Cell {}

    record Moment(LocalDateTime moscow) implements Cell {}

    record Missing() implements Cell {}
}
