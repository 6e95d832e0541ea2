package org.kvant.reward;

import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.kvant.obligation.Obligation;
import org.kvant.replay.DayMatches;

/** The passive volume that participants traded with each other, by obligation. */
public final class MatchedVolumes {
    private record Key(String participant, LocalDate date, String basis) {}

    private final Map<Key, Long> volumes = new HashMap<>();

    public MatchedVolumes(Collection<DayMatches> days) {
        for (DayMatches day : days) {
            day.matches()
                    .forEach(match -> volumes.merge(
                            new Key(match.participant(), day.date(), match.basis()), match.volume(), Long::sum));
        }
    }

    /** A unit's passive volume, less what was traded with participants. */
    long netPassive(String participant, Unit unit) {
        long volume = 0;
        for (Outcome outcome : unit.outcomes()) {
            long passive = unit.status().isKnown() ? outcome.trading().passiveVolume() : 0;
            if (passive > 0) {
                Obligation obligation = outcome.obligation();
                volume += Math.max(
                        0,
                        passive
                                - volumes.getOrDefault(
                                        new Key(participant, obligation.date(), obligation.basis()), 0L));
            }
        }
        return volume;
    }
}
