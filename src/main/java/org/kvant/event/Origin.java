package org.kvant.event;

import org.kvant.text.Place;

/**
 * The row that an event came from.
 *
 * @param source the upload or workspace file, by the id that its owner gave it
 * @param file the name to show; within an archive, the entry's too
 */
public record Origin(String source, String file, long line) {
    public Place place() {
        return Place.of(file, line);
    }
}
