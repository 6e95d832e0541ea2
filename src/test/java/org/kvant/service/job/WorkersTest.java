package org.kvant.service.job;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kvant.app.Stores;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.DataFolder;
import org.kvant.store.job.Job;

class WorkersTest {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private Stores stores;
    private Jobs jobs;
    private Workers workers;

    @BeforeEach
    void open(@TempDir Path folder) {
        stores = Stores.open(DataFolder.create(folder));
        jobs = new Jobs(
                stores.database(), stores.jobs(), stores.uploads(), new AuditLog(stores.audit(), Clock.systemUTC()));
    }

    @AfterEach
    void close() {
        workers.close();
        stores.close();
    }

    @Test
    void aJobThatKeepsFailingStopsAndBlocksNoOther() {
        List<Job.Kind> tried = new CopyOnWriteArrayList<>();
        jobs.add(Job.Kind.REMEASURE, "alder", null, false);
        jobs.add(Job.Kind.WITHDRAW_UPLOAD, "alder", null, false);

        workers = start(job -> {
            tried.add(job.kind());
            if (job.kind() == Job.Kind.REMEASURE) {
                throw new IllegalStateException("broken");
            }
        });
        jobs.awaitIdle(PATIENCE);

        assertThat(tried)
                .containsExactlyInAnyOrder(
                        Job.Kind.REMEASURE, Job.Kind.WITHDRAW_UPLOAD, Job.Kind.REMEASURE, Job.Kind.REMEASURE);
        assertThat(jobs.list(Actor.SYSTEM)).singleElement().satisfies(job -> {
            assertThat(job.state()).isEqualTo(Job.State.STOPPED);
            assertThat(job.error().toString()).contains("broken");
        });
    }

    @Test
    void heavyJobsLeaveAWorkerForASmallOne() throws InterruptedException {
        BlockingQueue<String> started = new LinkedBlockingQueue<>();
        Semaphore release = new Semaphore(0);
        List.of("alder", "birch", "cedar").forEach(firm -> jobs.add(Job.Kind.REMEASURE, firm, null, true));
        jobs.add(Job.Kind.REMEASURE, "elm", null, false);

        workers = start(job -> {
            started.add(job.firm());
            release.acquireUninterruptibly();
        });

        assertThat(List.of(started.take(), started.take(), started.take()))
                .containsExactlyInAnyOrder("alder", "birch", "elm");
        release.release(4);
        assertThat(started.take()).isEqualTo("cedar");
    }

    @Test
    void aJobThatFillsTheHeapByItselfStopsAtOnceWithThatCause() {
        jobs.add(Job.Kind.REMEASURE, "alder", null, false);
        jobs.add(Job.Kind.WITHDRAW_UPLOAD, "alder", null, false);
        workers = start(job -> {
            if (job.kind() == Job.Kind.REMEASURE) {
                throw new IllegalStateException(new OutOfMemoryError("Java heap space"));
            }
        });

        jobs.awaitIdle(PATIENCE);

        assertThat(jobs.list(Actor.SYSTEM)).singleElement().satisfies(job -> {
            assertThat(job.starts()).isOne();
            assertThat(job.error().toString()).contains("ran out of memory");
        });
    }

    @Test
    void theExchangesWorkWaitsForNoFirms() throws InterruptedException {
        CountDownLatch busy = new CountDownLatch(3);
        CountDownLatch done = new CountDownLatch(1);
        Semaphore release = new Semaphore(0);
        List.of("alder", "birch", "cedar").forEach(firm -> jobs.add(Job.Kind.REMEASURE, firm, null, false));
        workers = start(job -> {
            (job.firm() == null ? done : busy).countDown();
            release.acquireUninterruptibly();
        });
        busy.await();

        jobs.add(Job.Kind.TAKE_UPLOAD, null, null, true);

        assertThat(done.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
        release.release(4);
    }

    @Test
    void aJobLeftRunningByADeadProcessIsTakenUpAgain() {
        jobs.add(Job.Kind.REMEASURE, "alder", null, true);
        stores.jobs().start(1);
        List<Job> done = new CopyOnWriteArrayList<>();

        workers = start(done::add);
        jobs.awaitIdle(PATIENCE);

        assertThat(done).extracting(Job::firm).containsExactly("alder");
    }

    private Workers start(Consumer<Job> handler) {
        return new Workers(
                stores.database(),
                jobs,
                stores.jobs(),
                stores.uploads(),
                new SimpleMeterRegistry(),
                Settings.DEFAULT.workers(),
                handler);
    }
}
