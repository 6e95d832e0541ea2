package org.kvant.reward;

import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Terms;
import org.kvant.replay.Measurement;
import org.kvant.replay.Trading;
import org.kvant.text.Message;

/**
 * One participant's obligation with what became of it.
 *
 * @param measurement absent unless the firm reported something for the date
 */
public record Outcome(
        Obligation obligation, Status status, @Nullable Measurement measurement) {
    static Outcome of(Obligation obligation, @Nullable Measurement measurement, boolean reported, Horizon horizon) {
        if (measurement != null && (reported || horizon.isOver()) && meets(obligation, measurement)) {
            return new Outcome(obligation, Status.MET, measurement);
        }
        if (reported) {
            return new Outcome(obligation, Status.MISSED, measurement);
        }
        return new Outcome(obligation, horizon.isOver() ? Status.NO_REPORT : Status.AWAITED, measurement);
    }

    private static boolean meets(Obligation obligation, Measurement measurement) {
        Long sufficient = obligation.row().sufficientVolume();
        return measurement.presentNanos() >= obligation.requiredNanos()
                || (sufficient != null && measurement.trading().volumeSinceOpen() >= sufficient);
    }

    /** Meaningful only where the status is known. */
    public long presentNanos() {
        return measurement == null ? 0 : measurement.presentNanos();
    }

    public Trading trading() {
        return measurement == null ? Trading.NONE : measurement.trading();
    }

    public boolean metByVolume() {
        return status == Status.MET && presentNanos() < obligation.requiredNanos();
    }

    /** For the status {@link Status#NOT_MEASURABLE}. */
    public Message whyNotMeasurable() {
        return obligation.terms() instanceof Terms.Unknown unknown ? unknown.why() : Message.of("reward.remeasuring");
    }
}
