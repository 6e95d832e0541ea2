package org.kvant.service.job;

import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.kvant.service.Daemons;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that a server repeats for as long as it runs, each kind on a thread of its own. */
public final class Chores implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);
    private static final Duration SHUTDOWN = Duration.ofSeconds(5);

    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("chore"));

    /** A failure is logged, and the work is tried again after the same pause. */
    public void repeat(String name, Duration pause, Runnable work) {
        threads.execute(() -> {
            try {
                while (!threads.isShutdown()) {
                    Thread.sleep(pause.toMillis());
                    attempt(name, work);
                }
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /** A failure is only logged. */
    public void once(String name, Duration delay, Runnable work) {
        threads.execute(() -> {
            try {
                Thread.sleep(delay.toMillis());
                attempt(name, work);
            } catch (InterruptedException closing) {
                Thread.currentThread().interrupt();
            }
        });
    }

    @Override
    public void close() {
        Daemons.stop(threads, SHUTDOWN);
    }

    private void attempt(String name, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!threads.isShutdown()) {
                LOG.error("{} failed", name, e);
            }
        }
    }
}
