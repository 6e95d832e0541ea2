package org.kvant.web;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The words typed into {@code ui/search.jte}. */
public record Search(String typed) {
    /** Whether each word stands in one of the texts, in any letter case. With no words, everything matches. */
    public boolean matches(Object... texts) {
        String all = folded(Arrays.stream(texts).map(Object::toString).collect(Collectors.joining("\n")));
        return Arrays.stream(folded(typed).split("[\\s\\p{Z}]+")).allMatch(all::contains);
    }

    private static String folded(String text) {
        return text.toLowerCase(Locale.ROOT).replace('ё', 'е');
    }
}
