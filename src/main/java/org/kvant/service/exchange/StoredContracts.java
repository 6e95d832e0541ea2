package org.kvant.service.exchange;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.store.reference.MarketStore;

/** The contract list, of which only the expiries that have changed are read again. */
final class StoredContracts {
    private final MarketStore store;
    private volatile Loaded last = new Loaded(Map.of(), new Contracts(List.of()));

    private record Expiry(long stamp, List<Contract> contracts) {}

    private record Loaded(Map<Optional<LocalDate>, Expiry> expiries, Contracts contracts) {}

    StoredContracts(MarketStore store) {
        this.store = store;
    }

    /** As the caller's transaction sees it. */
    Contracts current() {
        Loaded known = last;
        Map<Optional<LocalDate>, Expiry> stale = new HashMap<>(known.expiries());
        Map<Optional<LocalDate>, Expiry> expiries = new HashMap<>();
        List<Contract> added = new ArrayList<>();
        store.contractStamps().forEach((date, stamp) -> {
            Expiry expiry = stale.get(date);
            if (expiry != null && expiry.stamp() == stamp) {
                stale.remove(date);
            } else {
                expiry = new Expiry(stamp, store.contracts(date.orElse(null)));
                added.addAll(expiry.contracts());
            }
            expiries.put(date, expiry);
        });
        if (stale.isEmpty() && added.isEmpty()) {
            return known.contracts();
        }
        List<Contract> removed = stale.values().stream()
                .flatMap(expiry -> expiry.contracts().stream())
                .toList();
        Contracts contracts = known.contracts().with(removed, added);
        last = new Loaded(expiries, contracts);
        return contracts;
    }
}
