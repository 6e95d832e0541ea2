package org.kvant.input;

/** A column by its heading and position. In an absent one every cell is empty. */
public record Column(String name, int index) {
    public static final int ABSENT = -1;

    public boolean isPresent() {
        return index != ABSENT;
    }
}
