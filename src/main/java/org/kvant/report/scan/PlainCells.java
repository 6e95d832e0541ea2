package org.kvant.report.scan;

import org.kvant.market.FixedPrice;
import org.kvant.market.MoscowTime;
import org.kvant.report.input.Cells;
import org.kvant.report.input.Notation;

/** The cells of one line with no quotes, read where they lie. Whatever is not plain comes out negative. */
final class PlainCells {
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};
    private static final long MINUTE_NANOS = 60 * MoscowTime.SECOND_NANOS;

    /** In 2026-06-02T10:00:00 and in 02.06.2026 10:00:00 alike. */
    private static final int MINUTE_BYTES = 16;

    private static final int SECOND_BYTES = 19;

    private final byte separator;
    private final int width;
    private final Notation notation;

    /** The byte before each cell, and the line's end. */
    private final int[] marks;

    private byte[] bytes = new byte[0];
    private Memo minutes = new Memo();
    private long zone;
    private long zoneOfMinutes;

    PlainCells(char separator, int width, Notation notation) {
        this.separator = (byte) separator;
        this.width = width;
        this.notation = notation;
        marks = new int[width + 1];
    }

    /** Finds the cells of a line and returns its end, or -1 for a line with a quote or an unusual number of cells. */
    int split(byte[] text, int from) {
        bytes = text;
        marks[0] = from - 1;
        int next = 1;
        long separators = separator * Words.ONES;
        for (int word = from; ; word += 8) {
            long eight = Words.at(text, word);
            for (long hits = Words.below(eight ^ separators, 1) | Words.below(eight, '"' + 1);
                    hits != 0;
                    hits &= hits - 1) {
                int at = word + (Long.numberOfTrailingZeros(hits) >> 3);
                byte found = text[at];
                if (found == separator && next < width) {
                    marks[next++] = at;
                } else if (found == '\n' || found == '\r') {
                    marks[next] = at;
                    return next == width ? at : -1;
                } else if (found == separator || found == '"') {
                    return -1;
                }
            }
        }
    }

    boolean isEmpty(int cell) {
        return from(cell) == to(cell);
    }

    /** An absent column reads as an empty cell. */
    long recall(int cell, Memo memo) {
        return cell < 0 ? memo.get(bytes, 0, 0) : memo.get(bytes, from(cell), to(cell));
    }

    void remember(int cell, Memo memo, long value) {
        memo.put(bytes, cell < 0 ? 0 : from(cell), cell < 0 ? 0 : to(cell), value);
    }

    /** Unsigned, so only {@link Words#NOT_A_NUMBER} itself is a failure. */
    long number(int cell) {
        return Words.number(bytes, from(cell), to(cell));
    }

    long count(int cell) {
        long count = number(cell);
        return count < 0 || count > Cells.MOST_QUANTITY ? -1 : count;
    }

    long price(int cell) {
        int from = from(cell);
        int wholeDigits = Words.leadingDigits(bytes, from);
        if (wholeDigits == 0) {
            return -1;
        }
        long whole = Words.digits(bytes, from, wholeDigits) * FixedPrice.ONE;
        int decimals = to(cell) - from - wholeDigits - 1;
        if (decimals < 0) {
            return whole;
        }
        char mark = (char) bytes[from + wholeDigits];
        if ((mark != '.' && mark != ',') || decimals == 0 || decimals > FixedPrice.DECIMALS) {
            return -1;
        }
        long fraction = Words.digits(bytes, from + wholeDigits + 1, decimals);
        if (fraction < 0 || (decimals == 3 && wholeDigits <= 3 && !notation.startsDecimals(mark))) {
            return -1;
        }
        return whole + fraction * POWERS[FixedPrice.DECIMALS - decimals];
    }

    /** The date, hour and minute are remembered as text, so their spelling and zone are the general reader's affair. */
    long moment(int cell) {
        int from = from(cell);
        if (to(cell) - from == SECOND_BYTES && bytes[from + MINUTE_BYTES] != ':') {
            return sinceEpoch(cell);
        }
        long inMinute = nanosInMinute(from, to(cell));
        long minute = inMinute < 0 || zone != zoneOfMinutes ? -1 : minutes.get(bytes, from, from + MINUTE_BYTES);
        return minute < 0 ? -1 : minute + inMinute;
    }

    void learnMinute(int cell, long timeNanos) {
        long inMinute = nanosInMinute(from(cell), to(cell));
        if (inMinute == timeNanos % MINUTE_NANOS) {
            if (zone != zoneOfMinutes) {
                minutes = new Memo();
                zoneOfMinutes = zone;
            }
            minutes.put(bytes, from(cell), from(cell) + MINUTE_BYTES, timeNanos - inMinute);
        }
    }

    /** Also sets {@link #zone} to the bytes after the seconds. */
    private long nanosInMinute(int from, int to) {
        if (to - from < SECOND_BYTES || bytes[from + MINUTE_BYTES] != ':' || bytes[from + MINUTE_BYTES - 3] != ':') {
            return -1;
        }
        long seconds = Words.digits(bytes, from + MINUTE_BYTES + 1, 2);
        int at = from + SECOND_BYTES;
        long nanos = 0;
        int digits = at < to && (bytes[at] == '.' || bytes[at] == ',') ? Words.leadingDigits(bytes, at + 1) : 0;
        if (digits > 0) {
            nanos = Words.digits(bytes, at + 1, digits) * POWERS[9 - digits];
            at += 1 + digits;
            if (digits == 8 && Words.leadingDigits(bytes, at) > 0) {
                nanos += bytes[at++] - '0';
            }
        }
        zone = Words.first(bytes, at, to - at);
        boolean plain =
                seconds >= 0 && seconds < 60 && to - at < 8 && (at == to || (bytes[at] >= ' ' && bytes[to - 1] != 0));
        return plain ? seconds * MoscowTime.SECOND_NANOS + nanos : -1;
    }

    /** Nanoseconds since 1970 in UTC, for the years 2001 to 2128. */
    private long sinceEpoch(int cell) {
        long nanos = number(cell);
        boolean plain = nanos >= 1_000_000_000_000_000_000L && nanos < 5_000_000_000_000_000_000L;
        return plain ? nanos + MoscowTime.ZONE.getTotalSeconds() * MoscowTime.SECOND_NANOS : -1;
    }

    private int from(int cell) {
        return marks[cell] + 1;
    }

    private int to(int cell) {
        return marks[cell + 1];
    }
}
