package org.kvant.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Dates and times as exports write them. A refusal from here has no place yet. */
public final class Moments {
    private static final int FIRST_YEAR = 1990;
    private static final int LAST_YEAR = 2199;
    private static final String DATE = "(\\d{1,4})([./-])(\\d\\d?)\\2(\\d{1,4})|(\\d{8})";
    private static final Pattern DAY = Pattern.compile("(?:" + DATE + ")(?:[T ]0?0:00(?::00(?:[.,]0+)?)?)?");
    private static final Pattern MOMENT = Pattern.compile(
            "(?:(?:" + DATE + ")(?:[T_-]|,?\\h+))?(\\d\\d?):(\\d\\d)(?::(\\d\\d))?(?:[.,](\\d{1,9}))?"
                    + "\\h*([AP]M)?\\h*(Z|UTC|GMT|MSK|МСК|[+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);

    private Moments() {}

    /** Whether the text is a time of day, which needs a date from elsewhere. */
    public static boolean lacksDate(String text) {
        Matcher moment = MOMENT.matcher(withColons(text));
        return moment.matches() && moment.group(1) == null && moment.group(5) == null;
    }

    public static boolean isMoment(String text) {
        return MOMENT.matcher(text).matches();
    }

    static LocalDate date(String text, Notation notation) {
        // The manual of QUIK writes its dates as 02:06:2026.
        Matcher day = DAY.matcher(text.length() == 10 ? text.replace(':', '.') : text);
        try {
            if (day.matches()) {
                return date(day, notation);
            }
        } catch (DateTimeException e) {
            throw new Refusal(Message.of("report.not-a-date", text));
        }
        throw new Refusal(Message.of("report.not-a-date", text));
    }

    /** See {@link MoscowTime}. The date and the zone are used only if the text has none. */
    static long nanos(String text, Supplier<LocalDate> date, ZoneId zone, Notation notation) {
        try {
            if (text.length() >= 10 && text.length() <= 19 && text.length() % 3 == 1 && Numbers.isDigits(text)) {
                return sinceEpoch(text);
            }
            Matcher moment = MOMENT.matcher(withColons(text));
            if (!moment.matches()) {
                throw new Refusal(
                        Message.of(Numbers.hasExponent(text) ? "report.rounded-id" : "report.not-a-time", text));
            }
            if (moment.group(8) == null) {
                throw new Refusal(Message.of("report.no-seconds", text));
            }
            LocalDate day = moment.group(1) == null && moment.group(5) == null ? date.get() : date(moment, notation);
            return inMoscow(day.atTime(time(moment)), zone(moment.group(11), zone));
        } catch (DateTimeException e) {
            throw new Refusal(Message.of("report.not-a-time", text));
        }
    }

    private static LocalDate date(Matcher match, Notation notation) {
        if (match.group(5) != null) {
            int digits = Integer.parseInt(match.group(5));
            return LocalDate.of(digits / 10_000, digits / 100 % 100, digits % 100);
        }
        int first = Integer.parseInt(match.group(1));
        int second = Integer.parseInt(match.group(3));
        int third = Integer.parseInt(match.group(4));
        if (match.group(1).length() == 4) {
            return LocalDate.of(first, second, third);
        }
        int yearDigits = match.group(4).length();
        if (yearDigits % 2 == 1) {
            throw new DateTimeException("year");
        }
        int year = yearDigits == 2 ? 2000 + third : third;
        if (yearDigits == 2 && match.group(2).equals("-")) {
            // 26-06-02 may as well begin with its year.
            throw new Refusal(Message.of("report.ambiguous-date", match.group()));
        }
        if (!match.group(2).equals(".")) {
            if (notation.monthFirst()) {
                return LocalDate.of(year, first, second);
            }
            notation.tookDayFirst(match.group(), first, second);
        }
        return LocalDate.of(year, second, first);
    }

    private static LocalTime time(Matcher moment) {
        int hour = Integer.parseInt(moment.group(6));
        String half = moment.group(10);
        if (half != null && hour <= 12) {
            hour = hour % 12 + (half.equalsIgnoreCase("PM") ? 12 : 0);
        }
        String fraction = moment.group(9);
        int nanos = fraction == null
                ? 0
                : Integer.parseInt(fraction.concat("00000000").substring(0, 9));
        return LocalTime.of(hour, Integer.parseInt(moment.group(7)), Integer.parseInt(moment.group(8)), nanos);
    }

    private static ZoneId zone(@Nullable String written, ZoneId otherwise) {
        if (written == null) {
            return otherwise;
        }
        return switch (written.toUpperCase(Locale.ROOT)) {
            case "Z", "UTC", "GMT" -> ZoneOffset.UTC;
            case "MSK", "МСК" -> MoscowTime.ZONE;
            default -> ZoneOffset.of(written);
        };
    }

    /** Seconds, milliseconds, microseconds or nanoseconds, by the number of digits. */
    private static long sinceEpoch(String digits) {
        String padded = digits.concat("000000000");
        long seconds = Long.parseLong(padded.substring(0, 10));
        int nanos = Integer.parseInt(padded.substring(10, 19));
        return inMoscow(LocalDateTime.ofEpochSecond(seconds, nanos, MoscowTime.ZONE), MoscowTime.ZONE);
    }

    private static long inMoscow(LocalDateTime local, ZoneId zone) {
        if (local.getYear() < FIRST_YEAR || local.getYear() > LAST_YEAR) {
            throw new DateTimeException("year");
        }
        return MoscowTime.nanos(
                zone.equals(MoscowTime.ZONE)
                        ? local
                        : local.atZone(zone)
                                .withZoneSameInstant(MoscowTime.ZONE)
                                .toLocalDateTime());
    }

    /** Terminals export 9:58:30 as 95830. The exchange adds milliseconds or microseconds, and perhaps the date before. */
    private static String withColons(String text) {
        if (!Numbers.isDigits(text)) {
            return text;
        }
        return switch (text.length()) {
            case 14, 17, 20, 23 -> text.substring(0, 8) + " " + withColons(text.substring(8), text.length() - 14);
            case 5, 6 -> withColons(text, 0);
            case 8, 9 -> withColons(text, 3);
            case 11, 12 -> withColons(text, 6);
            default -> text;
        };
    }

    private static String withColons(String digits, int decimals) {
        int end = digits.length() - decimals;
        String time = String.join(
                ":", digits.substring(0, end - 4), digits.substring(end - 4, end - 2), digits.substring(end - 2, end));
        return decimals == 0 ? time : time + "." + digits.substring(end);
    }

    /** An ISO moment as it is typed in a command or a URL: Moscow time, unless it has an offset. */
    public static LocalDateTime inMoscow(String text) {
        TemporalAccessor parsed =
                DateTimeFormatter.ISO_DATE_TIME.parseBest(text, OffsetDateTime::from, LocalDateTime::from);
        LocalDateTime moment = parsed instanceof OffsetDateTime elsewhere
                ? elsewhere.withOffsetSameInstant(MoscowTime.ZONE).toLocalDateTime()
                : (LocalDateTime) parsed;
        if (moment.getYear() < 2000 || moment.getYear() > 2200) {
            throw new DateTimeException(text);
        }
        return moment;
    }
}
