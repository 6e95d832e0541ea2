package org.kvant.service.programs;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.lang.ref.WeakReference;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Exchange;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.reward.MonthResult;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.measure.Replays;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Replays a month under other terms. That can take a while, so it runs in the background and is asked for again. */
public final class ImpactRuns {
    private static final Logger LOG = LoggerFactory.getLogger(ImpactRuns.class);

    private static final int RESULTS_KEPT = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    /** A small month is done within the request that asks for it. */
    private static final long WAIT_MILLIS = 400;

    private final Months months;
    private final Replays replays;
    private final Firms firms;
    private final Clock clock;
    private final Cache<Key, Run> runs =
            Caffeine.newBuilder().maximumSize(RESULTS_KEPT).build();
    private final Executor oneAtATime =
            new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                Thread thread = new Thread(work, "impact");
                thread.setDaemon(true);
                return thread;
            });

    /** Terms by their text; without {@code before}, the stored result is compared. */
    private record Key(YearMonth month, @Nullable String before, String after) {}

    /** @param data the view that it was started on: a new view means new reports or prices */
    private record Run(
            WeakReference<MonthView> data, CompletableFuture<Impact> result, AtomicReference<Instant> awaitedUntil) {
        /** Whoever waits gets the result, or a month that keeps changing would never have one. */
        boolean serves(MonthView view, Instant now) {
            return !result.isDone()
                    || now.isBefore(Objects.requireNonNull(awaitedUntil.get()))
                    || (view.equals(data.get()) && !result.isCompletedExceptionally());
        }
    }

    public ImpactRuns(Months months, Replays replays, Firms firms, Clock clock) {
        this.months = months;
        this.replays = replays;
        this.firms = firms;
        this.clock = clock;
    }

    /** Empty until it is ready. */
    Optional<Impact> poll(YearMonth month, @Nullable ProgramVersion before, ProgramVersion after) {
        MonthView view = months.today(month);
        Instant now = clock.instant();
        Run run = Objects.requireNonNull(runs.asMap()
                .compute(
                        new Key(month, before == null ? null : before.yaml(), after.yaml()),
                        (key, known) -> known != null && known.serves(view, now) ? known : start(view, before, after)));
        boolean done = run.result()
                .handle((impact, failure) -> true)
                .completeOnTimeout(false, WAIT_MILLIS, TimeUnit.MILLISECONDS)
                .join();
        run.awaitedUntil().set(done ? Instant.MIN : now.plus(PATIENCE));
        if (!done) {
            return Optional.empty();
        }
        if (run.result().isCompletedExceptionally()) {
            throw new Refusal(Message.of("impact.failed"));
        }
        return Optional.of(run.result().join());
    }

    private Run start(MonthView view, @Nullable ProgramVersion before, ProgramVersion after) {
        CompletableFuture<Impact> result = CompletableFuture.supplyAsync(
                        () -> Impact.between(
                                after.program().id(),
                                firms.list(Actor.SYSTEM),
                                before == null ? view.result() : under(before, view),
                                under(after, view)),
                        oneAtATime)
                .whenComplete((impact, failure) -> {
                    if (failure != null) {
                        LOG.error("The replay of {} for an impact failed", view.month(), failure);
                    }
                });
        return new Run(new WeakReference<>(view), result, new AtomicReference<>(Instant.MIN));
    }

    private MonthResult under(ProgramVersion terms, MonthView view) {
        String id = terms.program().id();
        Exchange actual = view.exchange();
        List<ProgramVersion> versions = new ArrayList<>(actual.programs().all());
        versions.removeIf(version -> version.program().id().equals(id));
        versions.add(new ProgramVersion(terms.number(), null, terms.yaml(), terms.program()));
        Exchange supposed =
                new Exchange(actual.market(), new Programs(versions), actual.participants(), actual.excuses());
        return replays.month(supposed, view.month(), view.result().horizon(), id::equals);
    }
}
