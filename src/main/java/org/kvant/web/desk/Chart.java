package org.kvant.web.desk;

import java.util.List;

/**
 * A drawing that stretches to any width while its labels keep their size.
 *
 * @param description what it tells, for a reader who cannot see it
 */
public record Chart(String description, List<Tick> across, List<Tick> up, List<Shape> shapes) {
    /** {@code at} is a percentage of the width or height. */
    public record Tick(String at, String label) {}

    /**
     * An SVG path in a box of 1000 by 1000.
     *
     * @param kind its class in {@code desk.css}
     * @param label for the legend; empty to leave it out
     */
    public record Shape(String kind, String label, String path) {}
}
