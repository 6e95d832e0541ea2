package org.kvant.reward;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A place by mean presence, for an instrument that carries no prize. It does not affect pay.
 *
 * @param meanPresence over the participant's known obligations, as a share of one
 */
public record PresencePlace(String participant, int place, BigDecimal meanPresence) {
    /** Best first, equal presences sharing a place. One who has reported nothing is left out. */
    public static List<PresencePlace> of(MonthResult result, String program, String instrument) {
        List<PresencePlace> unplaced = new ArrayList<>();
        for (Earnings earnings : result.field(program, instrument)) {
            List<Unit> known = earnings.instrument().units().stream()
                    .filter(unit -> unit.status().isKnown())
                    .toList();
            if (known.stream().anyMatch(unit -> unit.status() != Status.NO_REPORT)) {
                BigDecimal sum = Exact.sum(known, unit -> unit.knownScore().presence());
                unplaced.add(new PresencePlace(
                        earnings.month().id(), 0, sum.divide(BigDecimal.valueOf(known.size()), 6, RoundingMode.DOWN)));
            }
        }
        unplaced.sort(Comparator.comparing(PresencePlace::meanPresence).reversed());
        List<PresencePlace> placed = new ArrayList<>();
        for (PresencePlace next : unplaced) {
            long better = unplaced.stream()
                    .filter(other -> other.meanPresence.compareTo(next.meanPresence) > 0)
                    .count();
            placed.add(new PresencePlace(next.participant, (int) better + 1, next.meanPresence));
        }
        return List.copyOf(placed);
    }
}
