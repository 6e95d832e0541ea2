package org.kvant.trust;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.kvant.reward.Exact;

/**
 * Whose word a month's money rests on, and what is in doubt. A stored form.
 *
 * @param doubts those with no ruling, costliest first
 */
public record Review(List<Backing> backings, List<Doubt> doubts, List<Ruling> rulings) {
    public static Review of(MonthReview month, List<String> firms, List<Ruling> rulings) {
        List<Ruling> relevant = about(firms, rulings);
        Set<String> accepted = relevant.stream()
                .filter(ruling -> !ruling.setAside())
                .map(ruling -> ruling.doubt().key())
                .collect(Collectors.toSet());
        return new Review(
                firms.stream().map(month::backing).toList(),
                firms.stream()
                        .flatMap(firm -> month.doubts(firm).stream())
                        .filter(doubt -> !accepted.contains(doubt.key()))
                        .sorted(Comparator.comparing(Doubt::worth).reversed())
                        .toList(),
                relevant);
    }

    public static List<Ruling> about(List<String> firms, List<Ruling> rulings) {
        return rulings.stream()
                .filter(ruling -> firms.contains(ruling.doubt().firm()))
                .toList();
    }

    /** Sums that a firm's word alone pays to it. */
    public BigDecimal unconfirmed() {
        return Exact.sum(backings, backing -> backing.unconfirmed().amount());
    }

    /** The firm's own part, with nothing that tells of others. It does learn that rows of its own were set aside. */
    public Review seenBy(String firm) {
        return new Review(
                backings.stream()
                        .filter(backing -> backing.firm().equals(firm))
                        .map(own -> new Backing(firm, own.recorded(), own.confirmed(), own.unconfirmed(), Map.of()))
                        .toList(),
                doubts.stream()
                        .filter(doubt ->
                                doubt.firm().equals(firm) && !doubt.kind().tellsOfRivals())
                        .map(Doubt::withoutRivals)
                        .sorted(Comparator.comparing(Doubt::worth).reversed())
                        .toList(),
                rulings.stream()
                        .filter(ruling -> ruling.doubt().firm().equals(firm)
                                && (ruling.setAside() || !ruling.doubt().kind().tellsOfRivals()))
                        .map(own -> new Ruling(
                                own.id(),
                                own.month(),
                                own.doubt().withoutRivals(),
                                own.setAside(),
                                own.reason(),
                                own.madeAt(),
                                own.madeBy()))
                        .toList());
    }
}
