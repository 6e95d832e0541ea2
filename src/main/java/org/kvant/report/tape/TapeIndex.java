package org.kvant.report.tape;

import java.util.List;
import org.kvant.report.input.Remarks;

/** All that is known of a tape without reading its rows. */
public record TapeIndex(List<Part> files, List<String> accounts, List<Track> tracks, Remarks remarks) {
    /** One file on the tape, and whether its quantities are in lots. */
    public record Part(String name, Format format, boolean lots) {}
}
