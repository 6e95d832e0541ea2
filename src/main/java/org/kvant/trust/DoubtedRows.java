package org.kvant.trust;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Set;
import org.kvant.replay.DayMatches;

/**
 * Some of a firm's own rows, named so that no later upload can slip them past a decision. A stored form.
 *
 * @param subject a contract; for a differing presence, the obligation's basis; empty for a whole log
 * @param presentNanos for a differing presence, the exchange's figure
 */
public record DoubtedRows(String participant, LocalDate date, DoubtKind kind, String subject, long presentNanos) {
    /** The day's matches without the claims that these rows make on others' trades. */
    public static DayMatches without(DayMatches day, Collection<DoubtedRows> rows) {
        Set<DoubtedRows> struck = Set.copyOf(rows);
        return struck.isEmpty()
                ? day
                : day.without((match, claimant) -> !claimant.recorded()
                        && !claimant.participant().equals(match.participant())
                        && struck.contains(new DoubtedRows(
                                claimant.participant(), day.date(), DoubtKind.OTHER_SIDE, match.contract(), 0)));
    }
}
