package org.kvant.text;

import org.jspecify.annotations.Nullable;

/** Input that cannot be taken, with a cause that its author can act on. Anything else thrown is our own fault. */
public class Refusal extends RuntimeException {
    private final transient @Nullable Place place;
    private final transient Message reason;

    public Refusal(Message reason) {
        this(null, reason);
    }

    public Refusal(@Nullable Place place, Message reason) {
        this.place = place;
        this.reason = reason;
    }

    public @Nullable Place place() {
        return place;
    }

    public Message reason() {
        return reason;
    }

    /** The place and the reason as one sentence. */
    public Message message() {
        return place == null ? reason : place.says(reason);
    }

    @Override
    public String getMessage() {
        return message().in(Language.EN);
    }
}
