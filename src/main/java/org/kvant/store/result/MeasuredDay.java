package org.kvant.store.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.replay.Audit;
import org.kvant.replay.FirmDay;
import org.kvant.trust.AuditedDay;
import org.kvant.trust.DoubtedRows;

/**
 * A firm's date with what it was measured from.
 *
 * @param own by the firm's own reports alone, where the exchange's files override some of them
 * @param audits none for a date that the first release measured
 */
public record MeasuredDay(
        FirmDay day, @Nullable FirmDay own, List<Audit> audits, List<Long> uploads, String fingerprint) {
    /** As it counts once these rows are set aside. */
    public MeasuredDay without(List<DoubtedRows> setAside) {
        if (setAside.stream().noneMatch(rows -> rows.date().equals(day.date()))) {
            return this;
        }
        List<AuditedDay> left = AuditedDay.of(day, audits, setAside);
        return new MeasuredDay(
                with(day, left),
                own == null ? null : with(own, AuditedDay.of(own, audits, setAside)),
                left.stream().map(AuditedDay::audit).toList(),
                uploads,
                fingerprint);
    }

    private static FirmDay with(FirmDay day, List<AuditedDay> participants) {
        return new FirmDay(
                day.firm(),
                day.date(),
                participants.stream().map(AuditedDay::day).toList(),
                day.warnings());
    }
}
