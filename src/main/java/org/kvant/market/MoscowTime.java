package org.kvant.market;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Moments as nanoseconds since 1970-01-01T00:00 on Moscow's wall clock, so that a date is a plain division. */
public final class MoscowTime {
    public static final ZoneOffset ZONE = ZoneOffset.ofHours(3);
    public static final long SECOND_NANOS = 1_000_000_000L;
    public static final long DAY_NANOS = 86_400 * SECOND_NANOS;

    private MoscowTime() {}

    public static LocalDate today(Clock clock) {
        return LocalDate.ofInstant(clock.instant(), ZONE);
    }

    public static long startOf(LocalDate date) {
        return date.toEpochDay() * DAY_NANOS;
    }

    public static long nanos(LocalDateTime moscow) {
        return startOf(moscow.toLocalDate()) + moscow.toLocalTime().toNanoOfDay();
    }

    public static LocalDate date(long nanos) {
        return LocalDate.ofEpochDay(Math.floorDiv(nanos, DAY_NANOS));
    }

    public static LocalDateTime dateTime(long nanos) {
        return date(nanos).atStartOfDay().plusNanos(Math.floorMod(nanos, DAY_NANOS));
    }

    public static BigDecimal seconds(long durationNanos) {
        return BigDecimal.valueOf(durationNanos, 9);
    }
}
