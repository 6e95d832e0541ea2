package org.kvant.service;

import java.time.Duration;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A refusal for asking too often: 429 over HTTP. */
public final class Throttled extends Refusal {
    private final Duration retryAfter;

    public Throttled(Duration wait) {
        super(Message.of("portal.throttled", wait.toSeconds() + 1));
        retryAfter = Duration.ofSeconds(wait.toSeconds() + 1);
    }

    public Duration retryAfter() {
        return retryAfter;
    }
}
