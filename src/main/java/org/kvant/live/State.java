package org.kvant.live;

import java.util.Locale;
import org.kvant.text.Message;

/** Of an obligation at a moment: the first of these that holds. */
public enum State {
    UPCOMING,
    SECURED,
    NO_DATA,
    LOST,
    QUOTING,
    NOT_QUOTING;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.named("today.state-", this);
    }
}
