package org.kvant.store.notice;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import org.kvant.text.Message;

/** What a user can choose to hear of. */
public enum Topic {
    TIME_IN_HAND,
    QUOTES_GONE,
    STREAM_SILENT,
    LAST_MISS,
    REPORT_MISSING,
    UPLOAD_REFUSED,
    DISPUTE_ANSWERED,
    PROGRAM_CHANGED,
    STATEMENT_ISSUED,
    TOKEN_EXPIRING,
    APPLICATIONS,
    DISPUTES,
    APPROVALS,
    MISSING_DATA,
    STOPPED_JOBS,
    FETCH_FAILING,
    MONTHS_TO_CLOSE,
    UNPAID_STATEMENTS,
    /** Asked for by the user, and so not among the choices. */
    TEST;

    public static List<Topic> offeredTo(boolean admin) {
        return List.copyOf(
                admin ? EnumSet.range(TOKEN_EXPIRING, UNPAID_STATEMENTS) : EnumSet.range(TIME_IN_HAND, TOKEN_EXPIRING));
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
        return Message.named("notice.topic-", this);
    }
}
