package org.kvant.service.upload;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.service.measure.Measurer;
import org.kvant.service.measure.Proposal;
import org.kvant.service.measure.Tapes;
import org.kvant.store.job.Job;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.UnknownTable;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The background half of an upload. Each job ends in one transaction, so a crash before it leaves nothing behind. */
public record Intake(Core core, Jobs jobs, Exchanges exchanges, Tapes tapes, Measurer measurer, Progress progress) {
    public void take(Job job) {
        Upload upload = uploadOf(job);
        if (!upload.status().isPending()) {
            return;
        }
        store().setStatus(upload.id(), Upload.Status.PROCESSING, null);
        try {
            accept(job, upload, tapes.read(upload, bytes -> progress.read(upload.id(), bytes, upload.bytes())));
        } catch (Refusal refusal) {
            reject(job, upload, refusal);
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
                store().datesReached(upload.id()),
                new Proposal(null, Set.of(), upload.id(), upload.fromExchange()),
                done -> {},
                () -> {
                    retire(upload.id());
                    jobs.finish(job);
                });
        tapes.discard(upload);
    }

    private void accept(Job job, Upload upload, Tapes.Parsed parsed) {
        Set<LocalDate> withRows = parsed.tape().datesWithRows();
        exchanges.requireOpen(withRows);

        Set<LocalDate> reach = parsed.tape().dates(exchanges.current().market().calendar());
        Set<LocalDate> touched = new TreeSet<>(reach);
        Long replaced = upload.replaces();
        if (replaced != null) {
            touched.addAll(store().datesReached(replaced));
        }
        measurer.apply(
                upload.firm(),
                touched,
                new Proposal(upload, reach, replaced, upload.fromExchange()),
                done -> progress.measured(upload.id(), done, touched.size()),
                () -> {
                    exchanges.requireOpen(withRows);
                    if (replaced != null) {
                        retire(replaced);
                    }
                    store().accept(upload.id(), reach, withRows);
                    jobs.finish(job);
                });
        if (replaced != null) {
            store().find(replaced).ifPresent(tapes::discard);
        }
    }

    private void retire(long upload) {
        exchanges.requireOpen(store().datesWithRows(upload));
        store().setStatus(upload, Upload.Status.WITHDRAWN, null);
    }

    private void reject(Job job, Upload upload, Refusal refusal) {
        tapes.discard(upload);
        core.database().write(() -> {
            store().setStatus(upload.id(), Upload.Status.REJECTED, refusal.message());
            if (refusal instanceof UnknownTable unknown) {
                store().setPreview(upload.id(), unknown.preview());
            }
            core.audit()
                    .record(
                            Actor.SYSTEM,
                            upload.firm(),
                            Message.of("upload.rejected", upload.name(), Long.toString(upload.id())));
            jobs.finish(job);
        });
    }

    private Upload uploadOf(Job job) {
        return store().find(Objects.requireNonNull(job.upload())).orElseThrow();
    }

    private UploadStore store() {
        return new UploadStore(core.database());
    }
}
