package org.kvant.service;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.EstimationProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** So many events in a period for each key, regained evenly. Kept in memory. */
public final class RateLimit {
    private static final int MOST_KEYS = 50_000;

    private final LoadingCache<String, Bucket> buckets;

    private record ClockMeter(Clock clock) implements TimeMeter {
        @Override
        public long currentTimeNanos() {
            return TimeUnit.MILLISECONDS.toNanos(clock.millis());
        }

        @Override
        public boolean isWallClockBased() {
            return true;
        }
    }

    public RateLimit(Clock clock, int events, Duration period) {
        buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(period)
                .build(key -> Bucket.builder()
                        .withCustomTimePrecision(new ClockMeter(clock))
                        .addLimit(limit -> limit.capacity(events).refillGreedy(events, period))
                        .build());
    }

    /** Counts one event, or throws {@link Throttled}. */
    public void take(String key) {
        ConsumptionProbe probe = buckets.get(key).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw new Throttled(Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
    }

    /** Throws {@link Throttled} if no event is left, and counts none. */
    public void requireRoom(String key) {
        EstimationProbe probe = buckets.get(key).estimateAbilityToConsume(1);
        if (!probe.canBeConsumed()) {
            throw new Throttled(Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
    }

    /** Counts an event that has already happened. */
    public void count(String key) {
        buckets.get(key).consumeIgnoringRateLimits(1);
    }

    public void forget(String key) {
        buckets.invalidate(key);
    }
}
