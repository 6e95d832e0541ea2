package org.kvant.replay;

import org.jspecify.annotations.Nullable;

/** Carries one obligation's figures from one moment to a later one. */
final class Watch implements Meter.Observer {
    private final SoFar before;
    private final long fromNanos;
    private final long toNanos;
    private final long reachNanos;

    private long presentNanos;
    private long provenNanos;
    private @Nullable Cause lastCause;
    private long sinceNanos;

    Watch(SoFar before, long fromNanos, long toNanos, long reachNanos) {
        this.before = before;
        this.fromNanos = fromNanos;
        this.toNanos = toNanos;
        this.reachNanos = reachNanos;
        presentNanos = before.presentNanos();
        provenNanos = reachNanos >= fromNanos ? presentNanos : before.provenNanos();
        lastCause = before.cause();
        sinceNanos = before.sinceNanos();
    }

    @Override
    public void stretch(long start, long end, @Nullable Cause cause, long spread, long limit, Book book) {
        if (end <= fromNanos || start > toNanos) {
            return;
        }
        long from = Math.max(start, fromNanos);
        long to = Math.min(end, toNanos);
        if (sinceNanos == 0 || (cause == null) != (lastCause == null)) {
            sinceNanos = from;
        }
        lastCause = cause;
        if (cause == null) {
            presentNanos += to - from;
            provenNanos += Math.max(0, Math.min(to, reachNanos) - from);
        }
    }

    SoFar after(long moreVolume) {
        return new SoFar(
                before.participant(),
                before.obligation(),
                presentNanos,
                provenNanos,
                lastCause,
                sinceNanos,
                before.volume() + moreVolume);
    }
}
