package org.kvant.market;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The number of shares in a lot, from a date on; with no date, from the beginning. */
public record Lot(@Nullable LocalDate validFrom, long shares) {}
