package org.kvant.statement;

import java.util.Locale;
import org.kvant.text.Message;

/** What became of an obligation, as statements store it. */
public enum Result {
    MET,
    MET_BY_VOLUME,
    MISSED,
    NO_REPORT,
    EXCUSED,
    AWAITED,
    NOT_MEASURABLE;

    public boolean isMiss() {
        return this == MISSED || this == NO_REPORT;
    }

    public Message label() {
        return Message.of("statement.result." + name().toLowerCase(Locale.ROOT));
    }
}
