package org.kvant.web;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** One parameter of a path, a query or a form. A bad value is refused beside its field; in a path it is a 404. */
public final class Param {

    private static final Pattern TRUTH = Pattern.compile("true|false");
    private static final Pattern FOUR_DIGIT_YEAR = Pattern.compile("[12]\\d{3}-.*");

    private final String name;
    private final List<String> values;
    private final boolean inPath;
    private final Supplier<Language> language;

    Param(String name, List<String> values, boolean inPath, Supplier<Language> language) {
        this.name = name;
        this.values = values;
        this.inPath = inPath;
        this.language = language;
    }

    /** Exactly as sent; empty when absent. */
    public String raw() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** Without the spaces around it; empty when absent. */
    public String text() {
        return raw().strip();
    }

    /** Every value, as from a group of checkboxes. */
    public List<String> all() {
        return values;
    }

    /** The words of a list typed with spaces, commas or semicolons. */
    public List<String> words() {
        return Pattern.compile("[\\s\\p{Z},;]+")
                .splitAsStream(raw())
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** Also whether a checkbox is ticked. */
    public boolean isPresent() {
        return !text().isEmpty();
    }

    /** {@code true} or {@code false}; false when absent. */
    public boolean isTrue() {
        return isPresent() && parse(text -> Boolean.valueOf(matching(TRUTH, text)), "portal.not-a-choice");
    }

    /** {@code request.query("month").optional(Param::asMonth)}. */
    public <T> Optional<T> optional(Function<Param, T> read) {
        return isPresent() ? Optional.of(read.apply(this)) : Optional.empty();
    }

    public <T> @Nullable T orNull(Function<Param, T> read) {
        return optional(read).orElse(null);
    }

    public String required() {
        if (!isPresent()) {
            throw refusal(Message.of("portal.required"));
        }
        return text();
    }

    public int asInt() {
        return parse(text -> inPath ? Integer.parseInt(text) : number(text).intValueExact(), "portal.not-whole-number");
    }

    public long asLong() {
        return parse(text -> inPath ? Long.parseLong(text) : number(text).longValueExact(), "portal.not-whole-number");
    }

    /** As the portal prints it in the reader's language: see {@link Formats#parse}. */
    public BigDecimal asDecimal() {
        return parse(this::number, "portal.not-number");
    }

    /** Hours and minutes. */
    public LocalTime asTime() {
        return parse(text -> LocalTime.parse(text.length() == 4 ? "0" + text : text), "portal.not-time");
    }

    public LocalDate asDate() {
        return parse(text -> LocalDate.parse(matching(FOUR_DIGIT_YEAR, text)), "portal.not-date");
    }

    public YearMonth asMonth() {
        return parse(text -> YearMonth.parse(matching(FOUR_DIGIT_YEAR, text)), "portal.not-month");
    }

    /** In any letter case, with hyphens for underscores. */
    public <E extends Enum<E>> E asEnum(Class<E> type) {
        return parse(
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')), "portal.not-a-choice");
    }

    private <T> T parse(Function<String, T> parser, String complaint) {
        try {
            return parser.apply(required());
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            throw refusal(Message.of(complaint, text()));
        }
    }

    private BigDecimal number(String text) {
        return Formats.of(language.get()).parse(text).orElseThrow(NumberFormatException::new);
    }

    private static String matching(Pattern form, String text) {
        if (!form.matcher(text).matches()) {
            throw new IllegalArgumentException(text);
        }
        return text;
    }

    private RuntimeException refusal(Message reason) {
        return inPath ? new NotFound() : new FieldRefusal(name, reason);
    }
}
