package org.kvant.tape.merge;

import java.nio.file.Path;
import java.util.List;
import org.kvant.tape.Tally;
import org.kvant.tape.TapeIndex;
import org.kvant.tape.Track;
import org.kvant.text.Place;

/**
 * A track as one firm sees it.
 *
 * @param accounts the firm's accounts in the track, each with its number among all the firm's reports
 */
public record Feed(SourceFile file, Track track, List<Admitted> accounts) {
    /** Whether the track has rows of the firm at or after the moment. */
    boolean reaches(long timeNanos) {
        return accounts.stream().anyMatch(account -> account.tally().lastNanos() >= timeNanos);
    }

    public Place place() {
        return Place.of(file.part().name());
    }

    public record Admitted(int number, Tally tally) {}

    /**
     * One file of one tape.
     *
     * @param number counted over all the firm's tapes
     */
    public record SourceFile(int number, String source, boolean fromExchange, Path tape, TapeIndex.Part part) {}
}
