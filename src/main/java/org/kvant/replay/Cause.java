package org.kvant.replay;

import java.util.Locale;
import org.kvant.text.Message;

/** Why a moment did not count. Where several hold, it is the first of these. */
public enum Cause {
    NO_QUOTES,
    NO_BID,
    NO_ASK,
    CROSSED,
    TOO_SMALL,
    TOO_WIDE;

    public Message label() {
        return Message.of("replay.cause." + name().toLowerCase(Locale.ROOT));
    }
}
