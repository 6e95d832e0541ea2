package org.kvant.trust;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;

/**
 * A row of the exchange's own measure: one account's presence in one contract and period.
 *
 * @param share of the period, as a share of one
 * @param spreadLimit in price units, if the row gives the terms that it was measured by
 */
public record MeasuredPresence(
        String account,
        String contract,
        long startNanos,
        long endNanos,
        BigDecimal share,
        @Nullable BigDecimal spreadLimit,
        @Nullable Long minSize) {
    public LocalDate date() {
        return MoscowTime.date(startNanos);
    }
}
