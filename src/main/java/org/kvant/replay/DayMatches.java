package org.kvant.replay;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Origin;

/**
 * What the trades of one date show when all participants' reports are laid side by side. A stored form: the first
 * release had no claimants, pairs, overlaps or versions.
 *
 * @param mismatches the first few of each pair of participants
 * @param versions by participant, that of the {@link TradeSides} that it was matched with
 */
public record DayMatches(
        LocalDate date,
        List<Match> matches,
        long mismatchCount,
        List<Mismatch> mismatches,
        List<Pair> pairs,
        List<Overlap> overlaps,
        Map<String, String> versions) {

    public DayMatches {
        pairs = Objects.requireNonNullElse(pairs, List.of());
        overlaps = Objects.requireNonNullElse(overlaps, List.of());
        versions = Objects.requireNonNullElse(versions, Map.of());
    }

    /**
     * An obligation's passive volume that was traded with participants of the same program.
     *
     * @param claimants those whose reports hold the other side: more than one only if one of them is wrong
     */
    public record Match(String participant, String basis, long volume, String contract, List<Claimant> claimants) {
        public Match {
            contract = Objects.requireNonNullElse(contract, "");
            claimants = Objects.requireNonNullElse(claimants, List.of());
        }
    }

    /** It is {@code recorded} if the exchange supplied its side. */
    public record Claimant(String participant, boolean recorded) {}

    /** Two sides of one trade number that disagree, and are therefore not matched. */
    public record Mismatch(String contract, String tradeId, Half buy, Half sell) {}

    public record Half(
            String firm,
            long timeNanos,
            long price,
            long quantity,
            Origin origin,
            @Nullable String participant) {}

    /** How many of one participant's purchases disagree with another's sales. */
    public record Pair(String buyer, String seller, long mismatches) {}

    /** How many trades of a participant's own reports are another firm's too, on the same side. */
    public record Overlap(String participant, String other, String contract, long trades) {}

    /** Without the claimants that are struck, and the volume that nobody else claims. */
    public DayMatches without(BiPredicate<Match, Claimant> struck) {
        List<Match> left = new ArrayList<>();
        for (Match match : matches) {
            List<Claimant> standing = match.claimants().stream()
                    .filter(claimant -> !struck.test(match, claimant))
                    .toList();
            if (!standing.isEmpty() || match.claimants().isEmpty()) {
                left.add(new Match(match.participant(), match.basis(), match.volume(), match.contract(), standing));
            }
        }
        return new DayMatches(date, left, mismatchCount, mismatches, pairs, overlaps, versions);
    }
}
