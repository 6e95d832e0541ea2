package org.kvant.tape;

import java.util.List;
import org.kvant.input.Remarks;

/**
 * All that is known of a tape without reading its rows.
 *
 * @param remarks on the upload as a whole, such as the entries of a package that were skipped
 */
public record TapeIndex(List<Part> files, List<String> accounts, List<Track> tracks, Remarks remarks) {
    /**
     * One file on the tape.
     *
     * @param lots whether its quantities are in lots
     * @param datedBySession whether its rows bear their trading day, which for a weekend is the Monday after it
     */
    public record Part(String name, Format format, boolean lots, boolean datedBySession, Remarks remarks) {}
}
