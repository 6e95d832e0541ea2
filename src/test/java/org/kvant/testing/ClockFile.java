package org.kvant.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import org.apache.commons.io.function.Uncheck;
import org.kvant.market.MoscowTime;

/** Sets the clock of a portal that runs with {@code --clock-file}. It goes on from where it is set. */
public final class ClockFile {
    private final Path path;
    private volatile Duration shift = Duration.ZERO;

    public ClockFile(Path path, LocalDateTime moscow) {
        this.path = path;
        set(moscow);
    }

    public Path path() {
        return path;
    }

    public void set(LocalDateTime moscow) {
        shift = Duration.between(Instant.now(), moscow.toInstant(MoscowTime.ZONE));
        Uncheck.run(() -> Files.move(
                Files.writeString(path.resolveSibling("next-shift"), shift.toString()),
                path,
                StandardCopyOption.ATOMIC_MOVE));
    }

    public LocalDateTime now() {
        return LocalDateTime.ofInstant(Instant.now().plus(shift), MoscowTime.ZONE);
    }
}
