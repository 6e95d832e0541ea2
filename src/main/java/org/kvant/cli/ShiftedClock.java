package org.kvant.cli;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** For rehearsals: the system's time, moved by the ISO 8601 duration that a file holds at each reading. */
final class ShiftedClock extends Clock {
    private final Path file;
    private final ZoneId zone;

    ShiftedClock(Path file, ZoneId zone) {
        this.file = file;
        this.zone = zone;
    }

    @Override
    public Instant instant() {
        // Not through a channel, which fails in a thread that has been interrupted.
        try (InputStream shift = new FileInputStream(file.toFile())) {
            return Instant.now()
                    .plus(Duration.parse(new String(shift.readAllBytes(), StandardCharsets.US_ASCII).strip()));
        } catch (IOException | DateTimeException e) {
            throw new Refusal(Place.of(file.toString()), Message.of("today.bad-clock-file"));
        }
    }

    @Override
    public ZoneId getZone() {
        return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
        return new ShiftedClock(file, other);
    }
}
