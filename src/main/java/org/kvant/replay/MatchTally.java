package org.kvant.replay;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A date's matched volumes, as changes to the earlier ones: of 100,000, an upload leaves nearly all as they are. */
final class MatchTally {
    private final List<DayMatches.Match> earlier = new ArrayList<>();
    private final Map<Counted, Long> changes = new HashMap<>();

    private record Counted(String participant, String basis, String contract, List<DayMatches.Claimant> claimants) {
        static Counted of(DayMatches.Match match, List<DayMatches.Claimant> claimants) {
            return new Counted(match.participant(), match.basis(), match.contract(), claimants);
        }

        DayMatches.Match with(long volume) {
            return new DayMatches.Match(participant, basis, volume, contract, claimants);
        }
    }

    /** Takes over what these participants matched among themselves. */
    void keep(List<DayMatches.Match> matches, Set<String> participants) {
        for (DayMatches.Match match : matches) {
            if (participants.contains(match.participant())) {
                List<DayMatches.Claimant> standing = new ArrayList<>(match.claimants());
                if (!standing.removeIf(claimant -> !participants.contains(claimant.participant()))) {
                    earlier.add(match);
                } else if (!standing.isEmpty()) {
                    changes.merge(Counted.of(match, standing), match.volume(), Long::sum);
                }
            }
        }
    }

    /** The volume is below zero for what an earlier count has to give up. */
    void count(String participant, String basis, String contract, List<DayMatches.Claimant> claimants, long volume) {
        changes.merge(new Counted(participant, basis, contract, claimants), volume, Long::sum);
    }

    List<DayMatches.Match> matches() {
        Map<Counted, Long> left = new HashMap<>(changes);
        List<DayMatches.Match> matches = new ArrayList<>(earlier.size() + left.size());
        for (DayMatches.Match match : earlier) {
            Counted counted = Counted.of(match, match.claimants());
            Long change = left.remove(counted);
            matches.add(change == null ? match : counted.with(match.volume() + change));
        }
        left.forEach((counted, volume) -> matches.add(counted.with(volume)));
        matches.removeIf(match -> match.volume() == 0);
        Map<List<DayMatches.Claimant>, String> texts = new HashMap<>();
        matches.sort(Comparator.comparing(DayMatches.Match::participant)
                .thenComparing(DayMatches.Match::basis)
                .thenComparing(match -> texts.computeIfAbsent(match.claimants(), Object::toString))
                .thenComparing(DayMatches.Match::contract));
        return matches;
    }
}
