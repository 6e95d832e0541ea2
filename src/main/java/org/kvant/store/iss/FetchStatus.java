package org.kvant.store.iss;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * How the latest fetches ended. A stored format.
 *
 * @param succeededAt when the last fetch began that met no fault
 * @param failures in a row, since that fetch
 * @param calendarServed to that fetch
 */
public record FetchStatus(
        @Nullable Instant succeededAt, @Nullable Failure lastFailure, int failures, boolean calendarServed) {
    static final FetchStatus NONE = new FetchStatus(null, null, 0, false);

    public record Failure(Instant at, Message cause) {}

    public FetchStatus succeeded(Instant at, boolean calendar) {
        return new FetchStatus(at, lastFailure, 0, calendar);
    }

    public FetchStatus failed(Instant at, Message cause) {
        return new FetchStatus(succeededAt, new Failure(at, cause), failures + 1, calendarServed);
    }
}
