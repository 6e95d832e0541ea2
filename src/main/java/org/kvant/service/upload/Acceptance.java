package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.store.job.Job;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.UnknownTable;
import org.kvant.tape.Tape;
import org.kvant.text.Refusal;

/** Accepts, withdraws and rejects uploads, so that no closed month is touched. Each step joins the caller's transaction. */
public record Acceptance(UploadStore store, Exchanges exchanges, Jobs jobs) {
    /** The dates whose results the rows bear on. */
    Set<LocalDate> reach(Tape tape) {
        return tape.dates(exchanges.current().market().calendar());
    }

    void requireOpen(Tape tape) {
        exchanges.requireOpen(tape.datesWithRows());
    }

    void accept(Job job, Upload upload, Tape tape, Set<LocalDate> reach) {
        requireOpen(tape);
        if (upload.replaces() != null) {
            retire(upload.replaces());
        }
        store.accept(upload.id(), reach, tape.datesWithRows());
        jobs.finish(job);
    }

    void withdraw(Job job, Upload upload) {
        retire(upload.id());
        jobs.finish(job);
    }

    void reject(Job job, Upload upload, Refusal refusal) {
        reject(upload, refusal);
        if (refusal instanceof UnknownTable unknown) {
            store.setPreview(upload.id(), unknown.preview());
        }
        jobs.finish(job);
    }

    void reject(Upload upload, Refusal refusal) {
        jobs.reject(upload, refusal.message());
    }

    boolean reachesOnlyClosedMonths(Upload upload) {
        List<LocalDate> dates = store.datesReached(upload.id());
        return !dates.isEmpty() && dates.stream().noneMatch(exchanges::isOpen);
    }

    private void retire(long upload) {
        exchanges.requireOpen(store.datesWithRows(upload));
        store.setStatus(upload, Upload.Status.WITHDRAWN, null);
    }
}
