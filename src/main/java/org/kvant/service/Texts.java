package org.kvant.service;

import org.kvant.text.Message;

/** Checks on what people type. */
public final class Texts {
    private Texts() {}

    /** One line, not empty: line breaks and other control characters become spaces. */
    public static String line(String field, String typed, int mostCharacters) {
        String line = typed.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        if (line.isEmpty()) {
            throw new FieldRefusal(field, Message.of("portal.required"));
        }
        if (line.length() > mostCharacters) {
            throw new FieldRefusal(field, Message.of("portal.too-long", mostCharacters));
        }
        return line;
    }
}
