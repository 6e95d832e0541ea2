package org.kvant.trust;

import java.util.Locale;
import org.kvant.text.Message;

/** Whose word a measurement rests on. */
public enum Assurance {
    RECORDED,
    CONFIRMED,
    UNCONFIRMED;

    public Message label() {
        return Message.of("trust." + name().toLowerCase(Locale.ROOT));
    }
}
