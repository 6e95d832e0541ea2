package org.kvant.text;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A value inside a message, typed so that each language can write it in its own form. */
@JsonTypeInfo(use = JsonTypeInfo.Id.DEDUCTION)
@JsonSubTypes({
    @JsonSubTypes.Type(Argument.Verbatim.class),
    @JsonSubTypes.Type(Argument.Figure.class),
    @JsonSubTypes.Type(Argument.Roubles.class),
    @JsonSubTypes.Type(Argument.Percent.class),
    @JsonSubTypes.Type(Argument.Day.class),
    @JsonSubTypes.Type(Argument.Named.class),
    @JsonSubTypes.Type(Argument.Nested.class)
})
public sealed interface Argument {
    String in(Language language);

    /** Numbers, dates, bilingual texts and messages are localised; anything else is shown as its string. */
    static Argument of(Object value) {
        if (value instanceof Argument argument) {
            return argument;
        }
        if (value instanceof BigDecimal number) {
            return new Figure(number);
        }
        if (value instanceof Double number) {
            return new Figure(BigDecimal.valueOf(number));
        }
        if (value instanceof Number number) {
            return new Figure(BigDecimal.valueOf(number.longValue()));
        }
        if (value instanceof LocalDate date) {
            return new Day(date);
        }
        if (value instanceof Bilingual name) {
            return new Named(name);
        }
        return value instanceof Message message ? new Nested(message) : new Verbatim(value.toString());
    }

    record Verbatim(String text) implements Argument {
        @Override
        public String in(Language language) {
            return text;
        }
    }

    record Figure(BigDecimal number) implements Argument {
        @Override
        public String in(Language language) {
            return Formats.of(language).number(number);
        }
    }

    record Roubles(BigDecimal roubles) implements Argument {
        @Override
        public String in(Language language) {
            return Formats.of(language).money(roubles);
        }
    }

    /** A share of one, written in per cent. */
    record Percent(BigDecimal share) implements Argument {
        @Override
        public String in(Language language) {
            return Formats.of(language).percent(share, 4);
        }
    }

    record Day(LocalDate date) implements Argument {
        @Override
        public String in(Language language) {
            return Formats.of(language).date(date);
        }
    }

    record Named(Bilingual name) implements Argument {
        @Override
        public String in(Language language) {
            return name.in(language);
        }
    }

    record Nested(Message message) implements Argument {
        @Override
        public String in(Language language) {
            return message.in(language);
        }
    }
}
