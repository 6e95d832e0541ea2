package org.kvant.market;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** From one date to another, both included. */
public record DateSpan(LocalDate first, LocalDate last) {
    /** Its ends have years of four digits, so that they also compare as text. */
    public static final DateSpan ALL = new DateSpan(LocalDate.of(1, 1, 1), LocalDate.of(9999, 12, 31));

    public static DateSpan of(LocalDate date) {
        return new DateSpan(date, date);
    }

    /** Empty for no dates. */
    public static Optional<DateSpan> covering(Collection<LocalDate> dates) {
        return dates.stream().map(DateSpan::of).reduce(DateSpan::around);
    }

    /** The shortest that holds both. */
    public DateSpan around(DateSpan other) {
        return new DateSpan(Collections.min(List.of(first, other.first)), Collections.max(List.of(last, other.last)));
    }

    /** Drawn out to the date, if that is later; with none, for ever. */
    public DateSpan until(@Nullable LocalDate date) {
        return new DateSpan(
                first, date == null || date.isAfter(ALL.last) ? ALL.last : Collections.max(List.of(last, date)));
    }
}
