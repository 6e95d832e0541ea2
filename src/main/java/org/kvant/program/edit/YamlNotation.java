package org.kvant.program.edit;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Formats;
import org.kvant.text.Language;

/**
 * How what is typed into a field is written as YAML. Numbers may be typed as the portal prints them. What cannot be read
 * for sure is left for the reader to refuse.
 */
enum YamlNotation {
    TEXT,
    NUMBER,
    /** A share of one, which may be typed in per cent. */
    RATE,
    PERCENT,
    /** In per cent, price units or price steps. A bare number keeps the unit that the field had. */
    SPREAD,
    /** A quantity, or a sum in roubles. */
    SIZE,
    /** A percentage or a time. */
    MINIMUM,
    /** A count or a percentage. */
    ALLOWANCE,
    /** Codes or whole numbers. */
    LIST,
    AMOUNTS;

    private static final Pattern PLAIN = Pattern.compile("-?[\\p{L}\\d](?:[\\p{L}\\d .%+()№«»_/-]|:(?=\\d))*+");
    private static final Pattern MEASURE = Pattern.compile("([-−]?\\d[\\d .,]*)([^\\d]*)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(?::00)?");
    private static final Pattern ROUBLES = Pattern.compile("(?iu)₽|rub|руб\\.?");
    private static final Pattern TICKS = Pattern.compile("(?iu)ticks?|шаг(а|ов)?( цены)?");
    private static final Pattern POINTS = Pattern.compile("(?iu)pts?|п\\.?");
    /** Russian pages print no such number, so it is likelier thirty thousand than thirty. */
    private static final Pattern DOUBTFUL_IN_RUSSIAN = Pattern.compile("[1-9]\\d{0,2},\\d\\d0");

    private record Measure(BigDecimal number, String unit) {
        String digits() {
            return number.stripTrailingZeros().toPlainString();
        }

        boolean isIn(Pattern units) {
            return units.matcher(unit).matches();
        }
    }

    static YamlNotation of(YamlPosition spot) {
        String owner = spot.parent().step();
        if (owner.equals("weights") || owner.equals("allowed")) {
            return owner.equals("weights") ? NUMBER : ALLOWANCE;
        }
        return switch (spot.step()) {
            case "ru", "en", "asset", "hours", "option", "except_expiry_day", "clause" -> TEXT;
            case "active", "passive" -> RATE;
            case "spread" -> SPREAD;
            case "size" -> SIZE;
            case "min" -> MINIMUM;
            case "ladder_min", "score_from", "full", "volatile_from", "day", "month" -> PERCENT;
            case "expiry", "expiries", "quanta", "needs_quanta", "instruments", "months" -> LIST;
            case "prizes" -> AMOUNTS;
            default -> NUMBER;
        };
    }

    /** One line with single spaces. */
    static String tidy(String typed) {
        return typed.replaceAll("[\\p{C}\\p{Z}]+", " ").strip();
    }

    static String scalar(String typed) {
        String text = tidy(typed);
        return PLAIN.matcher(text).matches()
                ? text
                : '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static String codes(String typed) {
        return list(Pattern.compile("[ ,;]+").splitAsStream(tidy(typed)));
    }

    boolean isNumeric() {
        return this != TEXT && this != LIST && this != AMOUNTS;
    }

    /** {@code former} is the value that held in the field, its own or a default. */
    String write(String typed, String former, Language language) {
        String text = tidy(typed);
        return switch (this) {
            case TEXT -> scalar(text);
            case LIST -> text.equals("none") ? text : codes(text);
            case AMOUNTS ->
                list(Pattern.compile(" ?[;·] ?|, ").splitAsStream(text).map(item -> NUMBER.figure(item, "", language)));
            default -> scalar(figure(this == MINIMUM ? time(text) : text, former, language));
        };
    }

    private String figure(String text, String former, Language language) {
        return measure(text, language).map(measure -> spelt(measure, former)).orElse(text);
    }

    /** Null for a unit that the field does not take. */
    private @Nullable String spelt(Measure measure, String former) {
        boolean bare = measure.unit().isEmpty();
        boolean percent = measure.unit().equals("%");
        String digits = measure.digits();
        return switch (this) {
            case RATE -> percent ? new Measure(measure.number().movePointLeft(2), "").digits() : bare ? digits : null;
            case PERCENT, MINIMUM ->
                bare && former.matches(".*(min|h)") ? digits + " min" : bare || percent ? digits + "%" : null;
            case SPREAD -> spread(measure, former);
            case SIZE ->
                measure.isIn(ROUBLES) || (bare && former.endsWith("RUB")) ? digits + " RUB" : bare ? digits : null;
            case ALLOWANCE -> bare || percent ? digits + measure.unit() : null;
            default -> bare || measure.isIn(ROUBLES) ? digits : null;
        };
    }

    private static @Nullable String spread(Measure measure, String former) {
        boolean bare = measure.unit().isEmpty();
        if (measure.isIn(TICKS) || (bare && former.contains("tick"))) {
            return measure.digits() + " ticks";
        }
        if (measure.isIn(POINTS) || (bare && former.matches("[\\d.]+"))) {
            return measure.digits();
        }
        return bare || measure.unit().equals("%") ? measure.digits() + "%" : null;
    }

    private static Optional<Measure> measure(String text, Language language) {
        Matcher parts = MEASURE.matcher(text);
        if (!parts.matches()
                || (language == Language.RU
                        && DOUBTFUL_IN_RUSSIAN.matcher(parts.group(1).strip()).matches())) {
            return Optional.empty();
        }
        return Formats.of(language).parse(parts.group(1)).map(number -> new Measure(number, parts.group(2)));
    }

    private static String time(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches()
                ? clock.group(1) + " h " + clock.group(2) + " min"
                : text.replace("мин", "min").replace("ч", "h");
    }

    private static String list(Stream<String> items) {
        return items.filter(item -> !item.isEmpty())
                .map(YamlNotation::scalar)
                .collect(Collectors.joining(", ", "[", "]"));
    }
}
