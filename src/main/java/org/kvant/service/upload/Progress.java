package org.kvant.service.upload;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** How far each upload being processed has come. */
public final class Progress {
    /** Reading takes about this share of the time; the replay takes the rest. */
    private static final int READING_PERCENT = 70;

    private final Map<Long, Integer> percents = new ConcurrentHashMap<>();

    Optional<Integer> percent(long upload) {
        return Optional.ofNullable(percents.get(upload));
    }

    void read(long upload, long bytes, long ofBytes) {
        percents.put(upload, (int) (READING_PERCENT * bytes / Math.max(1, ofBytes)));
    }

    void measured(long upload, long dates, long ofDates) {
        percents.put(upload, READING_PERCENT + (int) ((100 - READING_PERCENT) * dates / Math.max(1, ofDates)));
    }

    void end(long upload) {
        percents.remove(upload);
    }
}
