package org.kvant.program;

import java.time.Duration;
import java.time.LocalTime;

/** Moscow time, from the start up to but not including the end. */
public record Hours(LocalTime start, LocalTime end) {
    public long nanos() {
        return Duration.between(start, end).toNanos();
    }

    @Override
    public String toString() {
        return start + "–" + end;
    }
}
