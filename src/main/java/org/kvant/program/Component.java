package org.kvant.program;

import java.util.Locale;
import org.kvant.text.Message;

/** The kinds of reward line. */
public enum Component {
    FIXED,
    PRIZE,
    REBATE;

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.of("program.component." + code());
    }
}
