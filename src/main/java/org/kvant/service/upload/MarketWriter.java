package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.NavigableMap;
import org.kvant.market.Market;
import org.kvant.market.Session;
import org.kvant.store.programs.OpenInterestStore;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.reference.PriceStore;

/** Stores a workspace's market, in the caller's change of the exchange. */
public record MarketWriter(MarketStore store, PriceStore prices, OpenInterestStore openInterest) {
    void save(Market market) {
        NavigableMap<LocalDate, Session> sessions = market.calendar().sessions();
        if (!sessions.isEmpty()) {
            store.replaceSessions(sessions.firstKey(), sessions.lastKey(), sessions);
        }
        store.saveContracts(market.contracts().all());
        prices.merge(market.prices().all());
        openInterest.replace(market.openInterest().all());
    }
}
