package org.kvant.market;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A future, an option or a share.
 *
 * @param code the long code, by which results name the contract
 * @param expiry the last trading date; none for a share or a perpetual future
 * @param underlying the code of an option's future
 */
public record Contract(
        String code,
        String asset,
        ContractKind kind,
        @Nullable LocalDate expiry,
        BigDecimal tick,
        @Nullable BigDecimal strike,
        @Nullable String underlying,
        @Nullable String shortCode,
        List<Lot> lots) {

    /** The exchange gives a perpetual future this last day. */
    private static final LocalDate NEVER = LocalDate.of(2100, 1, 1);

    public boolean neverExpires() {
        return kind == ContractKind.SHARE || expiry == null || !expiry.isBefore(NEVER);
    }

    public Optional<Long> sharesPerLot(LocalDate date) {
        return lots.stream()
                .filter(lot -> !start(lot).isAfter(date))
                .max(Comparator.comparing(Contract::start))
                .map(Lot::shares);
    }

    public boolean tradesOn(LocalDate date) {
        return expiry == null || !expiry.isBefore(date);
    }

    private static LocalDate start(Lot lot) {
        return Objects.requireNonNullElse(lot.validFrom(), LocalDate.MIN);
    }
}
