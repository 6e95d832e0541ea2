package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.Set;
import org.kvant.market.DateSpan;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.measure.Tapes;
import org.kvant.store.Database;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/** Reads the accepted uploads again with a new edition of the readers, and has the open months measured from them. */
public record Rereader(
        Database database, UploadStore store, Tapes tapes, Acceptance acceptance, ExchangeChanges changes) {
    public void run() {
        for (Upload upload : store.accepted()) {
            try {
                update(upload, tapes.of(upload));
            } catch (Refusal refusal) {
                reject(upload, refusal);
            }
        }
        database.write(() -> changes.remeasure(null, DateSpan.ALL));
    }

    private void update(Upload upload, Tapes.Parsed parsed) {
        Set<LocalDate> reach = acceptance.reach(parsed.tape());
        whileAccepted(
                upload, () -> store.accept(upload.id(), reach, parsed.tape().datesWithRows()));
    }

    /** One that only closed months rest on stays accepted, as their statements say. */
    private void reject(Upload upload, Refusal refusal) {
        if (!acceptance.reachesOnlyClosedMonths(upload)) {
            whileAccepted(upload, () -> acceptance.reject(upload, refusal));
        }
    }

    /** Its sender may have withdrawn it during the reading. */
    private void whileAccepted(Upload upload, Runnable change) {
        database.write(() -> {
            if (store.get(upload.id()).status() == Upload.Status.ACCEPTED) {
                change.run();
            }
        });
    }
}
