package org.kvant.text;

/** A text that comes with the data, such as a program's name, and so has no message key. */
public record Bilingual(String ru, String en) {
    public String in(Language language) {
        return language == Language.RU ? ru : en;
    }
}
