package org.kvant.web;

import org.kvant.text.Message;

/** A line shown once, on the next page. */
public record Flash(Tone tone, Message message) {
    public enum Tone {
        GOOD,
        WARN,
        BAD
    }
}
