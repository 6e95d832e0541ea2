package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.kvant.service.measure.Measurer;
import org.kvant.service.measure.Proposal;
import org.kvant.service.measure.Tapes;
import org.kvant.store.Database;
import org.kvant.store.job.Job;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Refusal;

/** The background half of an upload. Each job ends in one transaction, so a crash before it leaves nothing behind. */
public record Intake(
        Database database,
        UploadStore store,
        Tapes tapes,
        Measurer measurer,
        Progress progress,
        Acceptance acceptance) {
    public void take(Job job) {
        Upload upload = uploadOf(job);
        if (!upload.status().isPending()) {
            return;
        }
        store.setStatus(upload.id(), Upload.Status.PROCESSING, null);
        try {
            accept(job, upload, tapes.read(upload, bytes -> progress.read(upload.id(), bytes, upload.bytes())));
        } catch (Refusal refusal) {
            tapes.discard(upload);
            database.write(() -> acceptance.reject(job, upload, refusal));
        } finally {
            progress.end(upload.id());
        }
    }

    public void withdraw(Job job) {
        Upload upload = uploadOf(job);
        if (upload.status() != Upload.Status.ACCEPTED) {
            return;
        }
        measurer.apply(
                upload.firm(),
                store.datesReached(upload.id()),
                new Proposal(null, Set.of(), upload.id(), upload.fromExchange()),
                done -> {},
                () -> acceptance.withdraw(job, upload));
        tapes.discard(upload);
    }

    private void accept(Job job, Upload upload, Tapes.Parsed parsed) {
        acceptance.requireOpen(parsed.tape());
        Set<LocalDate> reach = acceptance.reach(parsed.tape());
        Set<LocalDate> touched = new TreeSet<>(reach);
        Long replaced = upload.replaces();
        if (replaced != null) {
            touched.addAll(store.datesReached(replaced));
        }
        measurer.apply(
                upload.firm(),
                touched,
                new Proposal(upload, reach, replaced, upload.fromExchange()),
                done -> progress.measured(upload.id(), done, touched.size()),
                () -> acceptance.accept(job, upload, parsed.tape(), reach));
        if (replaced != null) {
            store.find(replaced).ifPresent(tapes::discard);
        }
    }

    private Upload uploadOf(Job job) {
        return store.get(Objects.requireNonNull(job.upload()));
    }
}
