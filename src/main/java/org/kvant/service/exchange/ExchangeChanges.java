package org.kvant.service.exchange;

import java.util.function.Supplier;
import org.kvant.service.job.Jobs;
import org.kvant.store.Revisions;
import org.kvant.store.access.FirmStore;
import org.kvant.store.job.Job;
import org.kvant.store.upload.UploadStore;

/** The one way to change the exchange's data, so that results follow. */
public record ExchangeChanges(
        Exchanges exchanges, Revisions revisions, FirmStore firms, UploadStore uploads, Jobs jobs) {
    /**
     * Runs work that changes reference data, programs, enrolments or excuses in one transaction, and has every date
     * that it touches measured again. Within the work, {@link Exchanges#current} shows the changes so far, at the cost
     * of a reload.
     */
    public <T> T apply(Supplier<T> work) {
        return exchanges.writeUncached(() -> {
            T result = work.get();
            revisions.nextExchange();
            remeasureAll();
            return result;
        });
    }

    public void apply(Runnable work) {
        apply(() -> {
            work.run();
            return true;
        });
    }

    /** Each firm's job skips the dates whose fingerprint is unchanged. */
    public void remeasureAll() {
        if (uploads.count(null) > 0) {
            firms.all().forEach(firm -> jobs.add(Job.Kind.REMEASURE, firm.id(), null, true));
        }
    }

    /** For results measured under a state that may have changed since. */
    public void remeasureIfChanged(Exchanges.State measuredUnder) {
        if (revisions.current().exchange() != measuredUnder.revision()) {
            remeasureAll();
        }
    }
}
