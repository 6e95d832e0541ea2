package org.kvant.text;

import java.util.Locale;

public enum Language {
    EN(Locale.UK),
    RU(Locale.forLanguageTag("ru-RU"));

    private final Locale locale;

    Language(Locale locale) {
        this.locale = locale;
    }

    public Locale locale() {
        return locale;
    }

    /** The ISO 639 code: {@code en} or {@code ru}. */
    public String code() {
        return locale.getLanguage();
    }
}
