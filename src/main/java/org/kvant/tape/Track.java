package org.kvant.tape;

import java.time.LocalDate;
import java.util.List;

/**
 * The rows of one file that share a key, in the order of {@link TrackKind#sortKey}.
 *
 * @param file an index into {@link TapeIndex#files()}
 */
public record Track(int file, TrackKey key, List<Tally> tallies, Extents extents) {
    public TrackKind kind() {
        return key.kind();
    }

    public LocalDate date() {
        return LocalDate.ofEpochDay(key.epochDay());
    }

    public String contract() {
        return key.contract();
    }

    public boolean hasSession() {
        return key.session() >= 0;
    }

    public boolean isOvernight() {
        return key.session() <= TrackKey.OVERNIGHT;
    }

    /** Whether its rows can bear on the book of another date. */
    public boolean outlivesItsDate() {
        return key.session() != TrackKey.NO_SESSION;
    }
}
