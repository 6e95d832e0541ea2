package org.kvant.service.monthend.closing;

import java.util.List;
import java.util.Locale;
import org.kvant.text.Message;

/**
 * One line of the checklist.
 *
 * @param findings what was found, at most a screenful
 */
public record Check(Topic topic, Verdict verdict, Message summary, List<Message> findings) {
    public enum Topic {
        SESSIONS,
        PROVISIONAL,
        MEASURABLE,
        JOBS,
        REPORTS,
        TRADE_REPORTS,
        STOPPED_JOBS,
        DISPUTES,
        ADJUSTMENTS,
        BILLING,
        MISMATCHES,
        DOUBTS,
        UNCONFIRMED;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public enum Verdict {
        CLEAR,
        NOTES,
        WARNS,
        BLOCKS;

        public Message label() {
            return Message.of("closing.verdict." + name().toLowerCase(Locale.ROOT));
        }
    }

    public boolean blocks() {
        return verdict == Verdict.BLOCKS;
    }

    /** The summary with its first finding, as one sentence. */
    public Message reason() {
        return findings.isEmpty() ? summary : Message.of("closing.such-as", summary, findings.get(0));
    }
}
