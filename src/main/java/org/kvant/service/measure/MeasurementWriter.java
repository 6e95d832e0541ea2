package org.kvant.service.measure;

import java.time.Clock;
import java.util.List;
import org.kvant.market.DateSpan;
import org.kvant.replay.DayMatches;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Revisions;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;

/** Stores measured days and their matches under one new revision, in the caller's transaction. */
public record MeasurementWriter(
        Clock clock,
        Exchanges exchanges,
        Revisions revisions,
        DayStore days,
        MatchStore matches,
        ExchangeChanges changes) {
    void write(List<DayMeasurer.Redone> redone, List<DayMatches> rematched) {
        long revision = revisions.nextResults();
        // A month may have been closed while its dates were being measured.
        redone.stream().filter(day -> exchanges.isOpen(day.date())).forEach(day -> {
            if (day.measured() == null) {
                days.delete(day.firm(), day.date());
            } else {
                days.save(day.measured(), revision, clock.instant());
            }
            if (day.unfinished()) {
                changes.remeasure(day.firm(), DateSpan.of(day.date()));
            }
        });
        rematched.stream().filter(day -> exchanges.isOpen(day.date())).forEach(day -> matches.save(day, revision));
    }
}
