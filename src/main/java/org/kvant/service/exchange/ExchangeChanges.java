package org.kvant.service.exchange;

import java.time.LocalDate;
import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.market.DateSpan;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Reach;
import org.kvant.service.job.Jobs;
import org.kvant.store.Revisions;
import org.kvant.store.job.Job;
import org.kvant.store.reference.PriceStore;
import org.kvant.store.result.UncheckedStore;

/** The one way to change the exchange's data, so that results follow. */
public record ExchangeChanges(
        Exchanges exchanges, Revisions revisions, PriceStore prices, UncheckedStore unchecked, Jobs jobs) {
    /**
     * Runs work that changes reference data, programs, enrolments or excuses in one transaction, and has every date
     * that it can reach measured again. Within the work, {@link Exchanges#current} shows the changes so far, at the cost
     * of a reload.
     */
    public <T> T apply(Supplier<T> work) {
        return exchanges.writeUncached(() -> {
            Exchange before = exchanges.beforeChange();
            T result = work.get();
            revisions.nextExchange();
            Reach.between(before, exchanges.current(), prices.takeChanged()).forEach(this::remeasure);
            return result;
        });
    }

    public void apply(Runnable work) {
        apply(() -> {
            work.run();
            return true;
        });
    }

    /** Of one firm or of all, in the caller's transaction. A firm's job skips the dates whose fingerprint is unchanged. */
    public void remeasure(@Nullable String firm, DateSpan dates) {
        unchecked.add(firm, dates).forEach(reporting -> jobs.add(Job.Kind.REMEASURE, reporting, null, true));
    }

    /** For dates measured under a state that may have changed since. */
    public void remeasureIfChanged(Exchanges.State measuredUnder, @Nullable String firm, Collection<LocalDate> dates) {
        if (revisions.current().exchange() != measuredUnder.revision()) {
            DateSpan.covering(dates).ifPresent(span -> remeasure(firm, span));
        }
    }
}
