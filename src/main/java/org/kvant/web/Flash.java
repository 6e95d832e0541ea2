package org.kvant.web;

import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/** A line shown once, on the next page, perhaps with a secret to copy: a link, a token, recovery codes. */
public record Flash(Tone tone, Message message, @Nullable String secret) {
    public Flash(Tone tone, Message message) {
        this(tone, message, null);
    }

    public enum Tone {
        GOOD,
        WARN,
        BAD
    }
}
