package org.kvant.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers and dates in a language's own form. Safe to share between threads. */
public final class Formats {
    private static final String NO_BREAK_SPACE = "\u00a0";
    private static final int MOST_DECIMALS = 8;
    private static final ZoneOffset MOSCOW = ZoneOffset.ofHours(3);
    private static final Formats ENGLISH = new Formats(Locale.US, ",", ".", "d MMM yyyy");
    private static final Formats RUSSIAN = new Formats(Language.RU.locale(), NO_BREAK_SPACE, ",", "dd.MM.yyyy");

    private static final Pattern TYPED = Pattern.compile("([+-]?)(\\d[\\d ,.]{0,50}?) ?(?:₽|%|руб\\.?|RUB)?");
    private static final Pattern COMMA_GROUPS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern SPACE_GROUPS = Pattern.compile("(\\d{1,20}|\\d{1,3}( \\d{3}){1,6})([.,]\\d{1,20})?");

    private final Locale locale;
    private final String groupMark;
    private final String decimalMark;
    private final DateTimeFormatter date;
    private final DateTimeFormatter moment;
    private final DateTimeFormatter month;

    private Formats(Locale locale, String groupMark, String decimalMark, String datePattern) {
        this.locale = locale;
        this.groupMark = groupMark;
        this.decimalMark = decimalMark;
        date = DateTimeFormatter.ofPattern(datePattern, locale);
        moment = DateTimeFormatter.ofPattern(datePattern + ", HH:mm", locale).withZone(MOSCOW);
        month = DateTimeFormatter.ofPattern("LLLL yyyy", locale);
    }

    public static Formats of(Language language) {
        return language == Language.RU ? RUSSIAN : ENGLISH;
    }

    /** Up to eight decimals, with no trailing zeros. */
    public String number(BigDecimal value) {
        return digits(value.setScale(MOST_DECIMALS, RoundingMode.HALF_UP).stripTrailingZeros());
    }

    public String number(long value) {
        return digits(BigDecimal.valueOf(value));
    }

    public String number(BigDecimal value, int decimals) {
        return digits(value.setScale(decimals, RoundingMode.HALF_UP));
    }

    public String money(BigDecimal roubles) {
        return number(roubles, 2) + NO_BREAK_SPACE + "₽";
    }

    /** For estimates, where kopecks would claim a precision that is not there. */
    public String wholeRoubles(BigDecimal roubles) {
        return number(roubles, 0) + NO_BREAK_SPACE + "₽";
    }

    /** Cut, not rounded: a presence just short of 70% must not read as 70%. */
    public String percent(BigDecimal share, int mostDecimals) {
        return digits(share.movePointRight(2)
                        .setScale(mostDecimals, RoundingMode.DOWN)
                        .stripTrailingZeros()) + "%";
    }

    /**
     * Reads a number as either language writes it, with or without its unit. Only {@code 1,234} could be both: it is read
     * as this language would have printed it. Groups must be of three digits, so that a slip is refused, not misread.
     */
    public Optional<BigDecimal> parse(String typed) {
        Matcher parts = TYPED.matcher(
                typed.replaceAll("[\\s\\p{Z}]+", " ").replace('−', '-').strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        String digits = parts.group(2);
        boolean spaced = SPACE_GROUPS.matcher(digits).matches();
        if (COMMA_GROUPS.matcher(digits).matches() && (!spaced || groupMark.equals(","))) {
            return Optional.of(new BigDecimal(parts.group(1) + digits.replace(",", "")));
        }
        return spaced
                ? Optional.of(
                        new BigDecimal(parts.group(1) + digits.replace(" ", "").replace(',', '.')))
                : Optional.empty();
    }

    public String date(LocalDate value) {
        return date.format(value);
    }

    /** In Moscow time. */
    public String moment(Instant value) {
        return moment.format(value);
    }

    public String month(YearMonth value) {
        String name = month.format(value);
        return name.substring(0, 1).toUpperCase(locale) + name.substring(1);
    }

    private String digits(BigDecimal value) {
        String plain = value.abs().toPlainString();
        int point = plain.indexOf('.');
        StringBuilder text = new StringBuilder(plain.replace(".", decimalMark));
        for (int at = (point < 0 ? plain.length() : point) - 3; at > 0; at -= 3) {
            text.insert(at, groupMark);
        }
        return (value.signum() < 0 ? "−" : "") + text;
    }
}
