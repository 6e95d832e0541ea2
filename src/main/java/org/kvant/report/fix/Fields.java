package org.kvant.report.fix;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.kvant.input.ByteWords;
import org.kvant.input.Cells;
import org.kvant.input.Lines;
import org.kvant.input.Notation;
import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.text.Message;
import org.kvant.text.Place;

/**
 * The values of one message, as places in its line. The usual spellings are read from the bytes, and all others, and
 * every refusal, come from {@link Cells}.
 */
final class Fields {
    private static final int TAGS = Tag.values().length;
    private static final int LENGTH_BITS = 8;
    private static final int LONGEST_SPAN = (1 << LENGTH_BITS) - 1;
    private static final String[] LETTERS = IntStream.range(0, 128)
            .mapToObj(letter -> Character.toString(letter).intern())
            .toArray(String[]::new);
    private static final int SECOND_BYTES = "20260602-07:00:00".length();
    private static final int MOST_FRACTION_DIGITS = 9;
    private static final int FIRST_DATE = 20_000_101;

    private static final int LAST_DATE = 20_991_231;
    private static final long UTC_TO_MOSCOW_NANOS = MoscowTime.ZONE.getTotalSeconds() * MoscowTime.SECOND_NANOS;

    private final byte[] line;
    private final Place place;
    /** For each tag whose value is just its bytes, their offset and their length; else 0. */
    private final int[] spans = new int[TAGS];
    /** A bit for each tag that is there. */
    private long present;
    /** The values that are not just their bytes: trimmed, or several joined. */
    private @Nullable String @Nullable [] mended;

    Fields(byte[] paddedLine, Place place) {
        line = paddedLine;
        this.place = place;
    }

    Place place() {
        return place;
    }

    /** Of a repeated tag it keeps the first value, except for fees and parties, which it lists. */
    void put(Tag tag, int from, int to) {
        if (!has(tag) && isBare(from, to)) {
            spans[tag.ordinal()] = (from << LENGTH_BITS) | (to - from);
            present |= tag.bit();
        } else if (!has(tag) || tag == Tag.FEES || tag == Tag.PARTY_ROLE) {
            String value = Cells.trimmed(Lines.decode(line, from, to - from));
            set(tag, has(tag) ? text(tag) + " " + value : cellsWith(value).text(tag.column()));
        }
    }

    void set(Tag tag, String text) {
        mended = mended == null ? new String[TAGS] : mended;
        mended[tag.ordinal()] = text.isEmpty() ? null : text;
        spans[tag.ordinal()] = 0;
        present = text.isEmpty() ? present & ~tag.bit() : present | tag.bit();
    }

    boolean has(Tag tag) {
        return (present & tag.bit()) != 0;
    }

    String text(Tag tag) {
        if (length(tag) != 0) {
            return Lines.decode(line, from(tag), length(tag));
        }
        return mended == null ? "" : Objects.requireNonNullElse(mended[tag.ordinal()], "");
    }

    /** In bytes; 0 unless the value is just its bytes. */
    int length(Tag tag) {
        return spans[tag.ordinal()] & LONGEST_SPAN;
    }

    /** Up to eight of those bytes. */
    long word(Tag tag, int offset) {
        return ByteWords.first(line, from(tag) + offset, Math.max(0, length(tag) - offset));
    }

    /** The value if it is one character, and else 0. */
    char letter(Tag tag) {
        if (length(tag) == 1) {
            return (char) Math.max(0, line[from(tag)]);
        }
        return has(tag) && length(tag) == 0 && text(tag).length() == 1
                ? text(tag).charAt(0)
                : 0;
    }

    /** Takes ASCII, here and in {@link #startsWith}. */
    boolean is(Tag tag, String value) {
        if (!has(tag)) {
            return value.isEmpty();
        }
        return length(tag) == 0 ? text(tag).equals(value) : length(tag) == value.length() && startsWith(tag, value);
    }

    boolean startsWith(Tag tag, String prefix) {
        if (length(tag) == 0) {
            return has(tag) && text(tag).startsWith(prefix);
        }
        int from = from(tag);
        for (int at = 0; at < prefix.length(); at++) {
            if (line[from + at] != prefix.charAt(at)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the two have the same value, or the same first bytes of it. False where that is not plain to see. */
    boolean agrees(Tag tag, int mostBytes, Fields other) {
        if (length(tag) == 0 || other.length(tag) == 0) {
            return !has(tag) && !other.has(tag);
        }
        int from = from(tag);
        int otherFrom = other.from(tag);
        int length = Math.min(mostBytes, to(tag) - from);
        long difference = (long) length - Math.min(mostBytes, other.to(tag) - otherFrom);
        for (int at = 0; at < length && difference == 0; at += Long.BYTES) {
            difference = ByteWords.first(line, from + at, length - at)
                    ^ ByteWords.first(other.line, otherFrom + at, length - at);
        }
        return difference == 0;
    }

    /** Unsigned, or {@link ByteWords#NO_NUMBER} unless it is bare digits. */
    long digits(Tag tag) {
        return length(tag) == 0 ? ByteWords.NO_NUMBER : ByteWords.number(line, from(tag), to(tag));
    }

    String code(Tag tag) {
        if (length(tag) == 1 && line[from(tag)] > 0) {
            return LETTERS[line[from(tag)]];
        }
        String text = text(tag);
        return Cells.isCode(text) ? text : cellsWith(text).code(tag.column());
    }

    long count(Tag tag) {
        long number = digits(tag);
        return number >= 0 && number <= Cells.MOST_QUANTITY
                ? number
                : cells(tag).count(tag.column());
    }

    long quantity(Tag tag) {
        long number = digits(tag);
        return number > 0 && number <= Cells.MOST_QUANTITY ? number : cells(tag).quantity(tag.column());
    }

    long fixed(Tag tag) {
        int whole = length(tag) == 0 ? 0 : ByteWords.leadingDigits(line, from(tag));
        if (whole > 0) {
            int point = from(tag) + whole;
            int decimals = to(tag) - point - 1;
            long fraction = decimals < 0
                    ? 0
                    : line[point] == '.' && decimals <= FixedPrice.DECIMALS
                            ? ByteWords.number(line, point + 1, to(tag))
                            : -1;
            if (fraction >= 0) {
                return ByteWords.digits(line, from(tag), whole) * FixedPrice.ONE
                        + fraction * ByteWords.powerOfTen(FixedPrice.DECIMALS - Math.max(0, decimals));
            }
        }
        return cells(tag).fixed(tag.column());
    }

    /** Moscow nanoseconds of a time in UTC. */
    long moment(Tag tag) {
        long nanos = length(tag) == 0 ? -1 : timestamp(from(tag), to(tag));
        if (nanos >= 0) {
            return nanos;
        }
        Cells cells = cells(tag);
        Supplier<LocalDate> noDate = () -> {
            throw cells.refusal(tag.column(), Message.of("report.not-a-time", text(tag)));
        };
        return cells.moment(tag.column(), noDate, ZoneOffset.UTC);
    }

    /** A record with this tag's value alone. */
    Cells cells(Tag tag) {
        return cellsWith(text(tag));
    }

    Cells cellsWith(String text) {
        return new Cells(place, new String[] {text}, Notation.STANDARD);
    }

    /** Below zero unless it is as the standard has it. */
    private long timestamp(int from, int to) {
        int decimals = to - from - SECOND_BYTES - 1;
        if (decimals < -1
                || decimals > MOST_FRACTION_DIGITS
                || line[from + 8] != '-'
                || line[from + 11] != ':'
                || line[from + 14] != ':'
                || (decimals >= 0 && line[from + SECOND_BYTES] != '.')) {
            return -1;
        }
        int date = (int) ByteWords.digits(line, from, 8);
        long hour = ByteWords.digits(line, from + 9, 2);
        long minute = ByteWords.digits(line, from + 12, 2);
        long second = ByteWords.digits(line, from + 15, 2);
        long fraction = decimals < 0 ? 0 : ByteWords.number(line, to - decimals, to);
        int month = date / 100 % 100;
        int day = date % 100;
        if ((hour | minute | second | fraction | (23 - hour) | (59 - minute) | (59 - second)) < 0
                || date < FIRST_DATE
                || date > LAST_DATE
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(date / 10_000))) {
            return -1;
        }
        return MoscowTime.startOf(LocalDate.of(date / 10_000, month, day))
                + ((hour * 60 + minute) * 60 + second) * MoscowTime.SECOND_NANOS
                + (decimals < 0 ? 0 : fraction * ByteWords.powerOfTen(MOST_FRACTION_DIGITS - decimals))
                + UTC_TO_MOSCOW_NANOS;
    }

    /** Whether there is nothing to trim, and it is no database's word for nothing. */
    private boolean isBare(int from, int to) {
        int first = line[from];
        return to > from
                && to - from <= LONGEST_SPAN
                && from < 1 << (Integer.SIZE - LENGTH_BITS)
                && first > '\''
                && first != '='
                && first != '\\'
                && line[to - 1] > ' '
                && (to - from != 4 || (first | ' ') != 'n');
    }

    private int from(Tag tag) {
        return spans[tag.ordinal()] >>> LENGTH_BITS;
    }

    private int to(Tag tag) {
        return from(tag) + length(tag);
    }
}
