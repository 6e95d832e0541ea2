package org.kvant.table.scan;

import org.kvant.input.ByteWords;
import org.kvant.market.MoscowTime;

/** Moments. The date and the hour are remembered as text, so their spelling and zone are the general reader's affair. */
final class TimeValues extends Values {
    private static final long HOUR_NANOS = 3600 * MoscowTime.SECOND_NANOS;
    private static final long MOSCOW_NANOS = MoscowTime.ZONE.getTotalSeconds() * MoscowTime.SECOND_NANOS;

    /** In 2026-06-02T10:00:00 and in 02.06.2026 10:00:00 alike. */
    private static final int HOUR_BYTES = 14;

    private static final int SECOND_BYTES = 19;

    private Memo hours = new Memo();
    private long zoneOfHours;
    private long zone;

    // Most rows of a busy log share their second with the row before. These three words cover its text.
    private long lastStart;
    private long lastMiddle;
    private long lastEnd;
    private long lastSecond = NOT_PLAIN;

    TimeValues(CellBounds grid, int cell, long[] values) {
        super(grid, cell, values);
    }

    @Override
    void decode(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            values[row] = moment(grid.bytes, grid.from(row, cell), grid.to(row, cell));
        }
    }

    void learn(int row, long timeNanos) {
        int from = grid.from(row, cell);
        int to = grid.to(row, cell);
        long seconds = isWritten(grid.bytes, from, to) ? secondsInHour(grid.bytes, from) : NOT_PLAIN;
        long fraction = seconds < 0 ? NOT_PLAIN : fraction(grid.bytes, from + SECOND_BYTES, to);
        if (fraction >= 0 && seconds + fraction == timeNanos % HOUR_NANOS) {
            if (zone != zoneOfHours) {
                hours = new Memo();
                zoneOfHours = zone;
            }
            hours.put(grid.bytes, from, from + HOUR_BYTES, timeNanos - seconds - fraction);
            lookUpSecond(grid.bytes, from);
        }
    }

    private long moment(byte[] bytes, int from, int to) {
        if (!isWritten(bytes, from, to)) {
            return sinceEpoch(ByteWords.number(bytes, from, to));
        }
        if (((ByteWords.at(bytes, from) ^ lastStart)
                        | (ByteWords.at(bytes, from + 8) ^ lastMiddle)
                        | (ByteWords.at(bytes, from + SECOND_BYTES - 8) ^ lastEnd))
                != 0) {
            lookUpSecond(bytes, from);
        }
        long fraction = fraction(bytes, from + SECOND_BYTES, to);
        return (lastSecond | fraction) < 0 || zone != zoneOfHours ? NOT_PLAIN : lastSecond + fraction;
    }

    private void lookUpSecond(byte[] bytes, int from) {
        long hour = hours.get(bytes, from, from + HOUR_BYTES);
        long seconds = secondsInHour(bytes, from);
        lastSecond = (hour | seconds) < 0 ? NOT_PLAIN : hour + seconds;
        lastStart = ByteWords.at(bytes, from);
        lastMiddle = ByteWords.at(bytes, from + 8);
        lastEnd = ByteWords.at(bytes, from + SECOND_BYTES - 8);
    }

    /** In nanoseconds. Also sets {@link #zone} to the bytes after it. */
    private long fraction(byte[] bytes, int from, int to) {
        int at = from;
        long nanos = 0;
        int digits = at < to && (bytes[at] == '.' || bytes[at] == ',') ? ByteWords.leadingDigits(bytes, at + 1) : 0;
        if (digits > 0) {
            nanos = ByteWords.digits(bytes, at + 1, digits) * ByteWords.powerOfTen(9 - digits);
            at += 1 + digits;
            if (digits == 8 && ByteWords.leadingDigits(bytes, at) > 0) {
                nanos += bytes[at++] - '0';
            }
        }
        zone = ByteWords.first(bytes, at, to - at);
        return to - at < 8 ? nanos : NOT_PLAIN;
    }

    /** As a date and a time, and not as a count. */
    private static boolean isWritten(byte[] bytes, int from, int to) {
        return to - from >= SECOND_BYTES && bytes[from + HOUR_BYTES + 2] == ':';
    }

    /** In nanoseconds. */
    private static long secondsInHour(byte[] bytes, int from) {
        long minutes = belowSixty(bytes, from + HOUR_BYTES);
        long seconds = belowSixty(bytes, from + HOUR_BYTES + 3);
        return (minutes | seconds) >= 0 && bytes[from + HOUR_BYTES - 1] == ':'
                ? (minutes * 60 + seconds) * MoscowTime.SECOND_NANOS
                : NOT_PLAIN;
    }

    private static int belowSixty(byte[] bytes, int at) {
        int tens = bytes[at] - '0';
        int units = bytes[at + 1] - '0';
        return (tens | units | (5 - tens) | (9 - units)) < 0 ? -1 : tens * 10 + units;
    }

    /** Nanoseconds since 1970 in UTC, for the years 2001 to 2128. */
    private static long sinceEpoch(long nanos) {
        return nanos >= 1_000_000_000_000_000_000L && nanos < 5_000_000_000_000_000_000L
                ? nanos + MOSCOW_NANOS
                : NOT_PLAIN;
    }
}
