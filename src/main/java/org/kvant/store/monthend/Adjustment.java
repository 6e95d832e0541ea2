package org.kvant.store.monthend;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;

/** Money added to a month's calculated reward, or taken from it, for a reason that an admin gave. */
public record Adjustment(
        long id,
        YearMonth month,
        String firm,
        String participant,
        String instrument,
        BigDecimal amount,
        String reason,
        Instant madeAt) {}
