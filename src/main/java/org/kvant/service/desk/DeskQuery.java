package org.kvant.service.desk;

import java.time.LocalDate;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/**
 * Which desk is asked for. What is left out takes its default.
 *
 * @param date stands in for the month that counts it
 */
public record DeskQuery(
        @Nullable String firm,
        @Nullable YearMonth month,
        @Nullable LocalDate date,
        @Nullable String participant) {}
