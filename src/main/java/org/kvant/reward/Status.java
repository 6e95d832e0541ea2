package org.kvant.reward;

import java.util.Locale;
import org.kvant.text.Message;

/** What became of an obligation. */
public enum Status {
    MET,
    MISSED,
    /** No report in a month that is over: a miss. */
    NO_REPORT,
    /** A miss that the exchange has excused: it uses up no allowance, and earns what its score does. */
    EXCUSED,
    /** Unknown: no report yet in a month that is running, or none yet to the end of a quantum of today. */
    AWAITED,
    /** Reference data is missing, or has changed and the date is being measured again. No miss, and no pay. */
    NOT_MEASURABLE,
    UPCOMING;

    public boolean isMiss() {
        return this == MISSED || this == NO_REPORT;
    }

    public boolean isKnown() {
        return this == MET || this == EXCUSED || isMiss();
    }

    /** Still to be decided by a report. */
    public boolean isOpen() {
        return this == AWAITED || this == UPCOMING;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.of("reward.status." + code());
    }
}
