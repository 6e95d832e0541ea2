package org.kvant.service.job;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.job.Job;
import org.kvant.store.job.JobStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;

/** The queue as other services and admins see it. */
public final class Jobs {
    private static final Duration IDLE_POLL = Duration.ofMillis(20);

    private final Database database;
    private final UploadStore uploads;
    private final AuditLog audit;
    private final JobStore store;
    private final Object signal = new Object();
    private long added;

    public Jobs(Database database, JobStore store, UploadStore uploads, AuditLog audit) {
        this.database = database;
        this.store = store;
        this.uploads = uploads;
        this.audit = audit;
    }

    /** Joins the caller's transaction. */
    public void add(Job.Kind kind, @Nullable String firm, @Nullable Long upload, boolean heavy) {
        store.add(kind, firm, upload, heavy);
        wakeWorkers();
    }

    /** For a job's last transaction, so that nobody sees its result while it still seems to run. */
    public void finish(Job job) {
        store.finish(job.id());
    }

    /** Joins the caller's transaction. */
    public void reject(Upload upload, Message why) {
        uploads.setStatus(upload.id(), Upload.Status.REJECTED, why);
        audit.record(
                Actor.SYSTEM, upload.firm(), Message.of("upload.rejected", upload.name(), Long.toString(upload.id())));
    }

    /** Waiting, running and stopped; for a firm, its own. */
    public List<Job> list(Actor actor) {
        return store.all().stream()
                .filter(job -> actor.isAdmin() || actor.ownFirm().equals(job.firm()))
                .toList();
    }

    /** Of any firm, waiting or running. For services only. */
    public List<Job> active() {
        return store.all().stream()
                .filter(job -> job.state() != Job.State.STOPPED)
                .toList();
    }

    public void retry(Actor actor, long id) {
        database.write(() -> {
            Job job = stopped(actor, id);
            store.retry(id);
            if (job.kind() == Job.Kind.TAKE_UPLOAD && job.upload() != null) {
                uploads.setStatus(job.upload(), Upload.Status.QUEUED, null);
            }
            audit.record(actor, job.firm(), Message.of("job.retried", Long.toString(id)));
        });
        wakeWorkers();
    }

    /** Gives a stopped job up. An upload that it was for stays rejected. */
    public void dismiss(Actor actor, long id) {
        database.write(() -> {
            Job job = stopped(actor, id);
            store.finish(id);
            audit.record(actor, job.firm(), Message.of("job.dismissed", Long.toString(id)));
        });
    }

    /** Waits until nothing waits or runs, in this process or a server's. False if the time ran out first. */
    public boolean awaitIdle(Duration most) {
        try {
            for (Duration left = most; store.anyActive(); left = left.minus(IDLE_POLL)) {
                if (left.isNegative()) {
                    return false;
                }
                Thread.sleep(IDLE_POLL.toMillis());
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** How many jobs this process has added, waiting up to the time for it to be more than were seen. */
    long awaitAdded(long seen, Duration most) throws InterruptedException {
        long deadline = System.nanoTime() + most.toNanos();
        synchronized (signal) {
            for (long left = most.toNanos(); added == seen && left > 0; left = deadline - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(signal, left);
            }
            return added;
        }
    }

    /** All of them, for the first to wake may not be one that takes such a job. */
    private void wakeWorkers() {
        synchronized (signal) {
            added++;
            signal.notifyAll();
        }
    }

    private Job stopped(Actor actor, long id) {
        actor.requireAdmin();
        return store.all().stream()
                .filter(job -> job.id() == id && job.state() == Job.State.STOPPED)
                .findFirst()
                .orElseThrow(NotFound::new);
    }
}
