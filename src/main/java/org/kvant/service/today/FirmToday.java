package org.kvant.service.today;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.kvant.live.RunningDay;
import org.kvant.live.Standing;
import org.kvant.market.MoscowTime;
import org.kvant.service.Throttled;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one firm's running day in step with its streams, its uploads and the exchange. */
final class FirmToday {
    private static final Logger LOG = LoggerFactory.getLogger(FirmToday.class);
    private static final long MOST_UNSETTLED_NANOS = 60 * MoscowTime.SECOND_NANOS;
    private static final int MOST_WAITING = 8;
    private static final long LEAST_REST_NANOS = 300_000_000;
    private static final long MOST_REST_NANOS = 10 * MoscowTime.SECOND_NANOS;

    private final DaySources sources;
    private final String firm;
    private final ReentrantLock replayingAside = new ReentrantLock(true);

    private @Nullable Running running;
    private long unsettledNanos;
    private volatile @Nullable Snapshot latest;
    private volatile long restsUntil = System.nanoTime();

    private record Running(DaySources.Basis basis, DaySources.Begun begun, Map<HeldStream, Integer> editions) {
        boolean goesOnWith(DaySources.Basis next, List<HeldStream> streams) {
            return basis.isSameAs(next)
                    && streams.containsAll(editions.keySet())
                    && editions.entrySet().stream()
                            .allMatch(drained -> drained.getKey().edition() == drained.getValue());
        }
    }

    FirmToday(DaySources sources, String firm) {
        this.sources = sources;
        this.firm = firm;
        unsettledNanos = sources.bounds().unsettledNanos();
    }

    @Nullable
    Snapshot latest() {
        return latest;
    }

    /** A day that is costly to refresh rests for longer, so that no firm's can take the others' time. */
    boolean isRested() {
        return System.nanoTime() - restsUntil >= 0;
    }

    /** With every byte acknowledged before the call. */
    synchronized Snapshot refresh() {
        long began = System.nanoTime();
        List<HeldStream> streams = sources.held().of(firm);
        ToLongFunction<String> vouched = DaySources.vouched(streams);
        long now = sources.held().nowNanos();
        DaySources.Basis basis = sources.basis(firm, MoscowTime.date(now));
        Snapshot snapshot;
        try {
            snapshot = new Snapshot(now, upToDate(basis, streams, now).at(now, vouched), null);
        } catch (Refusal refusal) {
            blame(streams, basis, refusal);
            snapshot = failed(basis, now, refusal.message());
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.error("Today's figures of {} cannot be made", firm, e);
            snapshot = failed(basis, now, Message.of("today.failed"));
        }
        long ended = System.nanoTime();
        restsUntil = ended + Math.min(MOST_REST_NANOS, Math.max(LEAST_REST_NANOS, 2 * (ended - began)));
        latest = snapshot;
        return snapshot;
    }

    /** One at a time, and beside the running day. */
    List<Standing> replay(long momentNanos) {
        if (replayingAside.getQueueLength() >= MOST_WAITING) {
            throw new Throttled(Duration.ofSeconds(1));
        }
        replayingAside.lock();
        try {
            return sources.replay(firm, momentNanos);
        } finally {
            replayingAside.unlock();
        }
    }

    synchronized void close() {
        if (running != null) {
            running.begun().day().close();
            running.editions().keySet().forEach(HeldStream::rewind);
            running = null;
        }
    }

    private RunningDay upToDate(DaySources.Basis basis, List<HeldStream> streams, long now) {
        if (running != null
                && !(running.goesOnWith(basis, streams) && running.begun().day().remembers(now))) {
            close();
        }
        Running current = running == null
                ? new Running(basis, sources.begin(basis, unsettledNanos), new HashMap<>())
                : new Running(basis, running.begun(), running.editions());
        running = current;
        for (HeldStream stream : streams) {
            current.editions().putIfAbsent(stream, stream.edition());
            stream.drain(current.begun().readerOf(stream));
        }
        OptionalLong overdue = current.begun().day().overdueNanos();
        if (overdue.isEmpty()) {
            return current.begun().day();
        }
        unsettledNanos = Math.min(MOST_UNSETTLED_NANOS, 2 * (unsettledNanos + overdue.getAsLong()));
        close();
        return upToDate(basis, streams, now);
    }

    private Snapshot failed(DaySources.Basis basis, long now, Message problem) {
        close();
        return new Snapshot(now, Standing.unknown(basis.duties(), now), problem);
    }

    private static void blame(List<HeldStream> streams, DaySources.Basis basis, Refusal refusal) {
        Place place = refusal.place();
        // A row is known by its file's name, which an upload may share.
        if (place != null
                && place.line() > 0
                && basis.uploads().stream().noneMatch(upload -> upload.name().equals(place.file()))) {
            streams.stream()
                    .filter(stream -> stream.isOpen() && stream.row().name().equals(place.file()))
                    .forEach(stream -> stream.refuse(refusal));
        }
    }
}
