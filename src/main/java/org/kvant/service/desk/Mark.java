package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.kvant.reward.Status;
import org.kvant.reward.Unit;
import org.kvant.text.Message;

/** How an obligation is shown, worst first. */
public enum Mark {
    MISSED,
    NO_REPORT,
    NOT_MEASURABLE,
    AWAITED,
    EXCUSED,
    MET,
    FULL,
    UPCOMING;

    public static final List<Mark> LEGEND =
            List.of(FULL, MET, MISSED, EXCUSED, NO_REPORT, AWAITED, NOT_MEASURABLE, UPCOMING);

    private final String code = name().toLowerCase(Locale.ROOT);

    public static Mark of(Unit unit, LocalDate today) {
        return unit.status() == Status.MET && unit.knownScore().isFull() ? FULL : of(unit.status(), unit.date(), today);
    }

    /** Today's report is not late, so today is still to come. */
    public static Mark of(Status status, LocalDate date, LocalDate today) {
        return status == Status.AWAITED && !date.isBefore(today) ? UPCOMING : valueOf(status.name());
    }

    public String code() {
        return code;
    }

    public Message label() {
        return this == FULL
                ? Message.of("desk.full-score")
                : Status.valueOf(name()).label();
    }
}
