package org.kvant.service.job;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.kvant.text.Message;

/** A resource that a job has run out of. */
enum Exhaustion {
    MEMORY,
    DISK;

    /** Neither the JDK nor the SQLite driver has a type for it. */
    private static final Pattern DISK_FULL = Pattern.compile("No space left on device|Disk quota exceeded|SQLITE_FULL");

    static Optional<Exhaustion> behind(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return Optional.of(MEMORY);
            }
            if (DISK_FULL.matcher(Objects.toString(cause.getMessage(), "")).find()) {
                return Optional.of(DISK);
            }
        }
        return Optional.empty();
    }

    Message cause() {
        return this == MEMORY
                ? Message.of("job.out-of-memory", Runtime.getRuntime().maxMemory() >> 20)
                : Message.of("job.disk-full");
    }
}
