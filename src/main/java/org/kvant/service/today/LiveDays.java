package org.kvant.service.today;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.kvant.live.Standing;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.service.Daemons;
import org.kvant.service.FieldRefusal;
import org.kvant.text.Message;

/** Every firm's obligations as they stand. */
public final class LiveDays implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMillis(700);
    private static final Duration SHUTDOWN = Duration.ofSeconds(5);

    private final DaySources sources;
    private final Map<String, FirmToday> byFirm = new ConcurrentHashMap<>();
    private final Map<String, CompletableFuture<Snapshot>> refreshes = new ConcurrentHashMap<>();
    // A thread for each firm at work, so that one whose day is being made again holds up no other.
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("today"));

    public LiveDays(DaySources sources) {
        this.sources = sources;
    }

    /** A firm's own, or all for an admin, with every byte that has been acknowledged. */
    public List<Standing> standings(Actor actor, @Nullable LocalDateTime at) {
        long now = sources.held().nowNanos();
        if (at != null && MoscowTime.nanos(at) > now) {
            throw new FieldRefusal("at", Message.of("today.not-yet"));
        }
        Exchange exchange = sources.exchanges().on(at == null ? MoscowTime.date(now) : at.toLocalDate());
        return exchange.firms().stream()
                .filter(actor::sees)
                .flatMap(firm -> (at == null
                                ? today(firm).refresh().standings()
                                : today(firm).replay(MoscowTime.nanos(at)))
                        .stream())
                .toList();
    }

    /** For services only. It waits a moment for fresh figures, and else makes do with the last, unless they are stale. */
    public Map<String, Snapshot> recent(Collection<String> firms) {
        List<CompletableFuture<Snapshot>> started =
                firms.stream().map(this::refreshIfRested).toList();
        CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        Map<String, Snapshot> snapshots = new LinkedHashMap<>();
        firms.forEach(firm -> snapshots.put(firm, latest(firm)));
        return snapshots;
    }

    /** Rows that nobody asks after would pile up. */
    public void keepUp() {
        recent(sources.held().firms());
    }

    @Override
    public void close() {
        Daemons.stop(threads, SHUTDOWN);
    }

    private CompletableFuture<Snapshot> refreshIfRested(String firm) {
        FirmToday today = today(firm);
        return refreshes.compute(
                firm,
                (key, last) -> last != null && (!last.isDone() || (!today.isRested() && isFresh(today.latest())))
                        ? last
                        : CompletableFuture.supplyAsync(today::refresh, threads));
    }

    private boolean isFresh(@Nullable Snapshot snapshot) {
        return snapshot != null && Math.abs(sources.held().nowNanos() - snapshot.momentNanos()) <= Standing.QUIET_NANOS;
    }

    private Snapshot latest(String firm) {
        Snapshot last = today(firm).latest();
        if (last != null && isFresh(last)) {
            return last;
        }
        long now = sources.held().nowNanos();
        LocalDate date = MoscowTime.date(now);
        return new Snapshot(
                now,
                Standing.unknown(sources.exchanges().on(date).duties(firm, date), now),
                Message.of("today.catching-up"));
    }

    private FirmToday today(String firm) {
        return byFirm.computeIfAbsent(firm, key -> new FirmToday(sources, firm));
    }
}
