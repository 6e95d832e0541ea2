package org.kvant.replay;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;

/**
 * What a participant has done about one obligation up to a moment.
 *
 * @param presentNanos taking the book to have stood unchanged since its last row
 * @param provenNanos only as far as the firm's data reaches
 * @param cause why the last moment of the quantum so far did not count; none if it did
 * @param sinceNanos when the participant last began or stopped quoting; 0 before the quantum
 * @param volume see {@link Trading#volumeSinceOpen()}
 */
public record SoFar(
        Participant participant,
        Obligation obligation,
        long presentNanos,
        long provenNanos,
        @Nullable Cause cause,
        long sinceNanos,
        long volume) {
    /** Before the date begins. */
    public static List<SoFar> nothing(List<Duty> duties) {
        return duties.stream()
                .flatMap(duty -> duty.obligations().stream()
                        .map(obligation -> new SoFar(duty.participant(), obligation, 0, 0, null, 0, 0)))
                .toList();
    }
}
