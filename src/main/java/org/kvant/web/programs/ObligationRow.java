package org.kvant.web.programs;

import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.service.programs.DaySheets;
import org.kvant.text.Language;

/**
 * An obligation as a quoting engine loads it. What is not known is null, and {@code unknown} says why.
 *
 * @param limitUnit {@code price}, {@code percent_of_bid} or {@code percent_of_mid}
 * @param sizeUnit {@code quantity} or {@code roubles}
 */
@JsonNaming(PropertyNamingStrategies.SnakeCaseStrategy.class)
record ObligationRow(
        @Nullable String participant,
        String program,
        LocalDate date,
        String instrument,
        int quantum,
        int expiry,
        @Nullable String contract,
        @Nullable String shortCode,
        String start,
        String end,
        @Nullable BigDecimal spreadLimit,
        String limitUnit,
        @Nullable String limitChangesAt,
        @Nullable BigDecimal laterSpreadLimit,
        @Nullable BigDecimal tick,
        @Nullable Long minSize,
        BigDecimal requiredSeconds,
        @Nullable Long sufficientVolume,
        @Nullable String unknown,
        String sizeUnit) {

    static ObligationRow of(DaySheets.Line line) {
        Obligation obligation = line.obligation();
        Optional<Contract> contract = obligation.contract();
        Optional<Terms.Known> known = obligation.known();
        Optional<SpreadLimit.Change> change = Limits.change(obligation);
        return new ObligationRow(
                line.participant(),
                obligation.program().id(),
                obligation.date(),
                obligation.instrument(),
                obligation.quantum(),
                obligation.row().expiry(),
                contract.map(Contract::code).orElse(null),
                contract.map(Contract::shortCode).orElse(null),
                time(obligation.hours().start()),
                time(obligation.hours().end()),
                known.map(terms -> terms.limit().initial().stripTrailingZeros()).orElse(null),
                Limits.unit(obligation),
                change.map(later -> time(Limits.timeOf(later))).orElse(null),
                change.map(later -> later.limit().stripTrailingZeros()).orElse(null),
                contract.map(found -> found.tick().stripTrailingZeros()).orElse(null),
                Limits.minSize(obligation).orElse(null),
                MoscowTime.seconds(obligation.requiredNanos()).stripTrailingZeros(),
                obligation.row().sufficientVolume(),
                Limits.whyUnknown(obligation).map(why -> why.in(Language.EN)).orElse(null),
                obligation.row().sizeInRoubles() ? "roubles" : "quantity");
    }

    private static String time(LocalTime time) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
}
