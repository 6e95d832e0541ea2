package org.kvant.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.ContractCodes;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Futures and whole option series that were left out. Expiries are numbered in order, so each later one would take a wrong number. */
final class ExpiryGaps {
    private final Omissions omissions;
    private final Map<String, LostFuture> byCode = new HashMap<>();
    private final Map<String, LostFuture> firstOfAsset = new HashMap<>();
    private final Map<String, Message> optionSeries = new LinkedHashMap<>();
    private final Set<LostFuture> reported = new HashSet<>();

    private record LostFuture(String code, YearMonth month, Place place) {}

    ExpiryGaps(Omissions omissions) {
        this.omissions = omissions;
    }

    /** A future that had expired by the date of its row leaves no gap. */
    void add(String code, @Nullable LocalDate date, Place place) {
        ContractCodes.month(code)
                .filter(month -> date == null || !month.atEndOfMonth().isBefore(date))
                .ifPresent(month -> byCode.putIfAbsent(Contracts.normalised(code), new LostFuture(code, month, place)));
        ContractCodes.series(code)
                .ifPresent(series -> optionSeries.putIfAbsent(
                        Contracts.normalised(series), place.says(Message.of("iss.series-gap", series))));
        Findings.checkSize(byCode.size() + optionSeries.size(), place);
    }

    boolean isEmpty() {
        return byCode.isEmpty() && optionSeries.isEmpty();
    }

    /** To be called once, with the normalised codes of all the contracts whose terms are known. */
    void closeWith(Set<String> described) {
        byCode.forEach((code, lost) -> {
            if (!described.contains(code)) {
                firstOfAsset.merge(
                        ContractCodes.asset(code),
                        lost,
                        (one, other) -> one.month().isBefore(other.month()) ? one : other);
            }
        });
        if (!optionSeries.isEmpty()) {
            described.forEach(code -> ContractCodes.series(code).ifPresent(optionSeries::remove));
            optionSeries.values().forEach(omissions::warn);
        }
    }

    /** Returns whether an earlier future of the contract's asset is lacking. */
    boolean warnIfAfterGap(Contract contract) {
        if (contract.kind() != ContractKind.FUTURE) {
            return false;
        }
        LostFuture lost = firstOfAsset.get(Contracts.normalised(ContractCodes.asset(contract.code())));
        Optional<YearMonth> month = ContractCodes.month(contract.code());
        if (lost == null || month.isEmpty() || !month.get().isAfter(lost.month())) {
            return false;
        }
        if (reported.add(lost)) {
            omissions.warn(lost.place().says(Message.of("iss.expiry-gap", lost.code())));
        }
        return true;
    }
}
