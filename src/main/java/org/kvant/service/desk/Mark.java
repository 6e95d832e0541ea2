package org.kvant.service.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kvant.program.Row;
import org.kvant.reward.Outcome;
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
    BY_VOLUME,
    /** Met, but short of a full score. */
    MET,
    /** Met, where there is no score to reach. */
    HELD,
    FULL,
    UPCOMING;

    private final String code = name().toLowerCase(Locale.ROOT);

    public static Mark of(Unit unit, LocalDate today) {
        if (unit.status() != Status.MET) {
            return of(unit.status(), unit.date(), today);
        }
        if (unit.outcomes().stream().anyMatch(Outcome::metByVolume)) {
            return BY_VOLUME;
        }
        if (unit.row().presence().full() == null) {
            return HELD;
        }
        return unit.knownScore().isFull() ? FULL : MET;
    }

    /** For what has no score of its own. Today's report is not late, so today is still to come. */
    public static Mark of(Status status, LocalDate date, LocalDate today) {
        if (status == Status.MET) {
            return HELD;
        }
        return status == Status.AWAITED && !date.isBefore(today) ? UPCOMING : valueOf(status.name());
    }

    /** Those that a row's obligations can have, best first. */
    static List<Mark> legend(Row row) {
        List<Mark> marks = new ArrayList<>(row.presence().full() == null ? List.of(HELD) : List.of(FULL, MET));
        if (row.sufficientVolume() != null) {
            marks.add(BY_VOLUME);
        }
        marks.addAll(List.of(MISSED, EXCUSED, NO_REPORT, AWAITED, NOT_MEASURABLE, UPCOMING));
        return List.copyOf(marks);
    }

    public boolean isFlawless() {
        return this == FULL || this == HELD;
    }

    public String code() {
        return code;
    }

    public Message label() {
        return switch (this) {
            case FULL -> Message.of("desk.full-score");
            case BY_VOLUME -> Message.of("desk.by-volume");
            case HELD -> Status.MET.label();
            default -> Status.valueOf(name()).label();
        };
    }
}
