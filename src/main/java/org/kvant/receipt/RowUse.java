package org.kvant.receipt;

import java.util.Locale;
import org.kvant.text.Message;

public enum RowUse {
    USED,
    NEVER_COUNTS,
    NO_OBLIGATION,
    UNKNOWN_CONTRACT,
    NOT_ENROLLED,
    NO_SESSION,
    OVERRIDDEN,
    OTHER_DATES;

    public Message label() {
        return Message.of("receipt." + name().toLowerCase(Locale.ROOT));
    }
}
