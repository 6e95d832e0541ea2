package org.kvant.service.job;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kvant.service.Daemons;
import org.kvant.store.Database;
import org.kvant.store.job.Job;
import org.kvant.store.job.JobStore;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the queue. Only the process that holds the data folder may have these. */
public final class Workers implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Workers.class);
    private static final int MOST_FAILURES = 3;
    /** A job that has been started this often is taken to be what kills the process. */
    private static final int MOST_STARTS = 50;

    private static final Duration POLL = Duration.ofMillis(250);
    private static final Duration BACK_OFF = Duration.ofSeconds(1);
    private static final Duration SHUTDOWN = Duration.ofSeconds(10);

    private final Database database;
    private final UploadStore uploads;
    private final MeterRegistry metrics;
    private final Jobs jobs;
    private final JobStore store;
    private final Consumer<Job> handler;
    private final ExecutorService threads;
    private final AtomicInteger running = new AtomicInteger();
    private volatile boolean closing;

    /** One more worker than {@code count} is kept for the exchange's files. */
    public Workers(
            Database database,
            Jobs jobs,
            JobStore store,
            UploadStore uploads,
            MeterRegistry metrics,
            int count,
            Consumer<Job> handler) {
        this.database = database;
        this.uploads = uploads;
        this.metrics = metrics;
        this.jobs = jobs;
        this.handler = handler;
        this.store = store;
        store.requeueRunning();
        for (Job.State state : Job.State.values()) {
            metrics.gauge("kvant.jobs", Tags.of("state", state.name()), store, queue -> (double)
                    queue.all().stream().filter(job -> job.state() == state).count());
        }
        threads = Executors.newFixedThreadPool(count + 1, Daemons.named("job"));
        int mostHeavy = Math.max(1, count - 1);
        for (int worker = 0; worker < count; worker++) {
            threads.execute(() -> work(() -> store.nextOfFirms(System.currentTimeMillis(), mostHeavy)));
        }
        threads.execute(() -> work(() -> store.nextOfExchange(System.currentTimeMillis())));
    }

    private void work(Supplier<Optional<Job>> queue) {
        try {
            boolean look = true;
            long seen = 0;
            while (!closing) {
                Optional<Job> job = claim(queue, look);
                if (job.isPresent()) {
                    run(job.get());
                    look = true;
                } else {
                    long added = jobs.awaitAdded(seen, POLL);
                    look = added != seen;
                    seen = added;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A job just added may not be committed yet; taking the write lock waits for it. An idle poll only reads. */
    private Optional<Job> claim(Supplier<Optional<Job>> queue, boolean expected) {
        try {
            if (!expected && queue.get().isEmpty()) {
                return Optional.empty();
            }
            return database.write(() -> {
                Optional<Job> next = queue.get();
                next.ifPresent(job -> store.start(job.id()));
                return next;
            });
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!closing) {
                LOG.error("The queue cannot be read", e);
            }
            return Optional.empty();
        }
    }

    private void run(Job job) throws InterruptedException {
        long began = System.nanoTime();
        boolean beganAlone = running.incrementAndGet() == 1;
        try {
            if (job.starts() >= MOST_STARTS) {
                throw new Refusal(Message.of("job.crashes", job.starts()));
            }
            handler.accept(job);
            store.finish(job.id());
            metrics.timer("kvant.job.duration", "kind", job.kind().name())
                    .record(Duration.ofNanos(System.nanoTime() - began));
        } catch (RuntimeException | VirtualMachineError | LinkageError failure) {
            // A job cut short by a shutdown is taken up again at the next start.
            if (!closing) {
                LOG.error("Job {} failed", job.id(), failure);
                recordUntilStored(job, failure, beganAlone && running.get() == 1);
            }
        } finally {
            running.decrementAndGet();
        }
    }

    /** On a full disk even the failure cannot be written, and the job must not be left looking as if it ran. */
    private void recordUntilStored(Job job, Throwable failure, boolean alone) throws InterruptedException {
        while (!closing) {
            try {
                database.write(() -> record(job, failure, alone));
                return;
            } catch (RuntimeException | OutOfMemoryError e) {
                Thread.sleep(BACK_OFF.toMillis());
            }
        }
    }

    /** A job that fills the heap by itself would only do so again, and endanger others. Beside others it may be the victim. */
    private void record(Job job, Throwable failure, boolean alone) {
        Optional<Exhaustion> exhausted = Exhaustion.behind(failure);
        boolean stop = failure instanceof Refusal
                || job.failures() + 1 >= MOST_FAILURES
                || (alone && exhausted.equals(Optional.of(Exhaustion.MEMORY)));
        Message error = failure instanceof Refusal refusal
                ? refusal.message()
                : exhausted.map(Exhaustion::cause).orElseGet(() -> Message.of("job.failed", failure.toString()));
        long notBefore = System.currentTimeMillis() + BACK_OFF.toMillis() * (job.failures() + 1);
        store.fail(job.id(), stop ? Job.State.STOPPED : Job.State.WAITING, notBefore, error);
        if (stop && job.kind() == Job.Kind.TAKE_UPLOAD && job.upload() != null) {
            Message why =
                    exhausted.isPresent() ? Message.of("job.upload-exhausted", error) : Message.of("job.upload-failed");
            jobs.reject(uploads.get(job.upload()), why);
        }
    }

    @Override
    public void close() {
        closing = true;
        if (!Daemons.stop(threads, SHUTDOWN)) {
            LOG.warn("A job is still running; it will be taken up again at the next start");
        }
    }
}
