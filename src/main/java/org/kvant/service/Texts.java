package org.kvant.service;

import org.kvant.text.Message;

/** Checks on what people type. */
public final class Texts {
    private Texts() {}

    /** One line, not empty: line breaks and other control characters become spaces. */
    public static String line(String field, String typed, int mostCharacters) {
        return bounded(field, typed.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip(), mostCharacters);
    }

    /** Keeps line breaks; other control characters become spaces. */
    public static String lines(String field, String typed, int mostCharacters) {
        return bounded(
                field,
                typed.replaceAll("\\R", "\n")
                        .replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", " ")
                        .strip(),
                mostCharacters);
    }

    private static String bounded(String field, String text, int mostCharacters) {
        if (text.isEmpty()) {
            throw new FieldRefusal(field, Message.of("portal.required"));
        }
        if (text.length() > mostCharacters) {
            throw new FieldRefusal(field, Message.of("portal.too-long", mostCharacters));
        }
        return text;
    }
}
