package org.kvant.text;

/** What a template writes its words and figures with. */
public interface Localised {
    Language language();

    default Formats formats() {
        return Formats.of(language());
    }

    default String t(String key, Object... arguments) {
        return t(Message.of(key, arguments));
    }

    default String t(Message message) {
        return message.in(language());
    }

    default String t(Bilingual text) {
        return text.in(language());
    }
}
