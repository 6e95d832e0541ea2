package org.kvant.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A sentence not yet in a language. The key {@code report.empty} is looked up as {@code empty} in
 * {@code messages/report_en.properties} or {@code report_ru.properties}.
 */
public record Message(String key, List<Argument> arguments) {
    /** See {@link Argument#of} for the kinds of argument. */
    public static Message of(String key, Object... arguments) {
        return new Message(key, Arrays.stream(arguments).map(Argument::of).toList());
    }

    /** The message whose key is the prefix and the constant's name, in lower case with dashes. */
    public static Message named(String prefix, Enum<?> constant, Object... arguments) {
        return of(prefix + constant.name().toLowerCase(Locale.ROOT).replace('_', '-'), arguments);
    }

    public String in(Language language) {
        return MessagePatterns.render(this, language);
    }

    @Override
    public String toString() {
        return in(Language.EN);
    }
}
