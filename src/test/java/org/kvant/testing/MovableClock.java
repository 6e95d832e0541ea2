package org.kvant.testing;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Stands still until a test moves it. */
public final class MovableClock extends Clock {
    private final Map<Class<?>, Runnable> interruptions = new ConcurrentHashMap<>();
    private volatile Instant now;

    public MovableClock(Instant start) {
        now = start;
    }

    public void set(Instant moment) {
        now = moment;
    }

    public void advance(Duration time) {
        now = now.plus(time);
    }

    /** Runs the work once, in the thread of that service when it next asks the time: a known point in its midst. */
    public void whenReadBy(Class<?> service, Runnable work) {
        interruptions.put(service, work);
    }

    @Override
    public Instant instant() {
        if (!interruptions.isEmpty()) {
            StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                    .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                            .filter(caller -> caller.getName().startsWith("org.kvant.service"))
                            .findFirst())
                    .map(interruptions::remove)
                    .ifPresent(Runnable::run);
        }
        return now;
    }

    @Override
    public ZoneId getZone() {
        return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
        return Clock.fixed(now, zone);
    }
}
