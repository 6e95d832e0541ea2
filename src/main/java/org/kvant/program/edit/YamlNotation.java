package org.kvant.program.edit;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How what is typed into a field is written as YAML. What cannot be read for sure is left for the reader to refuse. */
enum YamlNotation {
    TEXT,
    NUMBER,
    PERCENT,
    /** Codes or whole numbers. */
    LIST,
    AMOUNTS;

    private static final Pattern PLAIN = Pattern.compile("-?[\\p{L}\\d](?:[\\p{L}\\d .%+()№«»_/-]|:(?=\\d))*+");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("-?\\d{1,3}( \\d{3}){1,5}([.,]\\d+)?");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?!-?[1-9]\\d{0,2},\\d{3}$)-?\\d+,\\d+");

    static YamlNotation of(YamlPosition spot) {
        if (spot.parent().step().equals("weights")) {
            return NUMBER;
        }
        return switch (spot.step()) {
            case "ru", "en", "asset", "hours", "option", "except_expiry_day", "clause" -> TEXT;
            case "spread", "min", "ladder_min", "score_from", "full", "volatile_from", "day", "month" -> PERCENT;
            case "expiry", "expiries", "quanta", "needs_quanta", "instruments", "months" -> LIST;
            case "prizes" -> AMOUNTS;
            default -> NUMBER;
        };
    }

    /** One line with single spaces. */
    static String tidy(String typed) {
        return typed.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    }

    boolean isNumeric() {
        return this == NUMBER || this == PERCENT;
    }

    String write(String typed) {
        String text = tidy(typed);
        return switch (this) {
            case TEXT -> scalar(text);
            case NUMBER -> scalar(number(text));
            case PERCENT -> {
                String digits = text.replace("%", "").strip().replace(',', '.');
                yield scalar(digits.matches("[\\d.]+") ? digits + "%" : text.replace("мин", "min"));
            }
            case LIST ->
                text.equals("none") ? text : list(Pattern.compile("[ ,;]+").splitAsStream(text));
            case AMOUNTS -> list(Pattern.compile(" ?; ?|, ").splitAsStream(text).map(YamlNotation::ungrouped));
        };
    }

    /** "30,000" may be thirty or thirty thousand, and so keeps its comma. */
    private static String number(String text) {
        String digits = ungrouped(text.replace('−', '-'));
        return DECIMAL_COMMA.matcher(digits).matches() ? digits.replace(',', '.') : digits;
    }

    private static String ungrouped(String text) {
        return SPACED_THOUSANDS.matcher(text).matches() ? text.replace(" ", "") : text;
    }

    private static String list(Stream<String> items) {
        return items.filter(item -> !item.isEmpty())
                .map(YamlNotation::scalar)
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static String scalar(String text) {
        return PLAIN.matcher(text).matches()
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
