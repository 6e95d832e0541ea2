package org.kvant.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A contract's clearing prices of one date. Either may be unknown. */
public record Price(
        LocalDate date,
        String contract,
        @Nullable BigDecimal settlement,
        @Nullable BigDecimal intraday) {}
