package org.kvant.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.reward.Outcome;

/**
 * One obligation's presence beside the exchange's own measure of it.
 *
 * @param share by the measure; none if its periods are not the quantum
 */
public record PresenceCheck(
        Participant participant,
        Outcome outcome,
        List<MeasuredPresence> periods,
        @Nullable BigDecimal share) {
    static final int DECIMALS = 8;

    /** For clocks that differ, and reports in whole seconds. */
    private static final BigDecimal TOLERANCE = new BigDecimal("0.001");

    /** The measure gives per cent to two decimals. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.0001");

    public Obligation obligation() {
        return outcome.obligation();
    }

    public BigDecimal ownShare() {
        return shareOf(outcome.presentNanos());
    }

    /** Whether the reports claim no more than the measure does. The tolerance never turns a miss into a pass. */
    public boolean confirms() {
        if (share == null) {
            return false;
        }
        boolean onlyWePass = outcome.presentNanos() >= obligation().requiredNanos()
                && share.add(ROUNDING).compareTo(shareOf(obligation().requiredNanos())) < 0;
        return !onlyWePass && ownShare().subtract(share).compareTo(TOLERANCE) <= 0;
    }

    public boolean agrees() {
        return confirms() && Objects.requireNonNull(share).subtract(ownShare()).compareTo(TOLERANCE) <= 0;
    }

    long measuredNanos() {
        return Objects.requireNonNull(share)
                .multiply(BigDecimal.valueOf(obligation().hours().nanos()))
                .longValue();
    }

    private BigDecimal shareOf(long nanos) {
        return BigDecimal.valueOf(nanos)
                .divide(BigDecimal.valueOf(obligation().hours().nanos()), DECIMALS, RoundingMode.DOWN);
    }
}
