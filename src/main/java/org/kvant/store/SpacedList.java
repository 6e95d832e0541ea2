package org.kvant.store;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A short list in a TEXT column, separated by spaces. */
public final class SpacedList {
    private SpacedList() {}

    public static String join(Collection<?> items) {
        return items.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    public static List<String> split(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
