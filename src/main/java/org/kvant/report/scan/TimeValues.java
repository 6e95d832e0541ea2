package org.kvant.report.scan;

import org.kvant.market.MoscowTime;

/** Moments. The date and the hour are remembered as text, so their spelling and zone are the general reader's affair. */
final class TimeValues extends Values {
    private static final long HOUR_NANOS = 3600 * MoscowTime.SECOND_NANOS;
    private static final long MOSCOW_NANOS = MoscowTime.ZONE.getTotalSeconds() * MoscowTime.SECOND_NANOS;

    /** In 2026-06-02T10:00:00 and in 02.06.2026 10:00:00 alike. */
    private static final int HOUR_BYTES = 14;

    private static final int SECOND_BYTES = 19;

    private Memo hours = new Memo();
    private long zone;
    private long zoneOfHours;

    TimeValues(Grid grid, int cell) {
        super(grid, cell);
    }

    @Override
    void decode(int fromRow, int toRow) {
        for (int row = fromRow; row < toRow; row++) {
            values[row] = moment(grid.bytes, grid.from(row, cell), grid.to(row, cell));
        }
    }

    void learn(int row, long timeNanos) {
        int from = grid.from(row, cell);
        long inHour = nanosInHour(grid.bytes, from, grid.to(row, cell));
        if (inHour == timeNanos % HOUR_NANOS) {
            if (zone != zoneOfHours) {
                hours = new Memo();
                zoneOfHours = zone;
            }
            hours.put(grid.bytes, from, from + HOUR_BYTES, timeNanos - inHour);
        }
    }

    private long moment(byte[] bytes, int from, int to) {
        long inHour = nanosInHour(bytes, from, to);
        if (inHour < 0) {
            return sinceEpoch(Words.number(bytes, from, to));
        }
        long hour = zone == zoneOfHours ? hours.get(bytes, from, from + HOUR_BYTES) : NOT_PLAIN;
        return hour < 0 ? NOT_PLAIN : hour + inHour;
    }

    /** Also sets {@link #zone} to the bytes after the seconds. */
    private long nanosInHour(byte[] bytes, int from, int to) {
        if (to - from < SECOND_BYTES || bytes[from + HOUR_BYTES - 1] != ':' || bytes[from + HOUR_BYTES + 2] != ':') {
            return NOT_PLAIN;
        }
        long minutes = belowSixty(bytes, from + HOUR_BYTES);
        long seconds = belowSixty(bytes, from + HOUR_BYTES + 3);
        int at = from + SECOND_BYTES;
        long nanos = 0;
        int digits = at < to && (bytes[at] == '.' || bytes[at] == ',') ? Words.leadingDigits(bytes, at + 1) : 0;
        if (digits > 0) {
            nanos = Words.digits(bytes, at + 1, digits) * Words.powerOfTen(9 - digits);
            at += 1 + digits;
            if (digits == 8 && Words.leadingDigits(bytes, at) > 0) {
                nanos += bytes[at++] - '0';
            }
        }
        zone = Words.first(bytes, at, to - at);
        return (minutes | seconds) >= 0 && to - at < 8
                ? (minutes * 60 + seconds) * MoscowTime.SECOND_NANOS + nanos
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
