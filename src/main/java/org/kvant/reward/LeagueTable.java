package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Payment;

/**
 * One league's ranking, in an instrument or over the whole program.
 *
 * @param entries everyone obliged in the league: by place, then those without one
 * @param withoutOpenInterest the trading dates whose open interest the rating needs, and which is not loaded
 */
public record LeagueTable(
        String program,
        String instrument,
        Payment.Prize rule,
        Payment.League league,
        List<Entry> entries,
        List<LocalDate> withoutOpenInterest) {
    /**
     * A participant's standing.
     *
     * @param place absent with a rating of zero, or an instrument not rendered
     * @param reported whether any of its dates in the league has a report
     * @param quantaOpen the quanta that a report can still add to
     */
    public record Entry(
            String participant,
            @Nullable Integer place,
            Rating rating,
            long passiveVolume,
            boolean rendered,
            boolean reported,
            List<Points> points,
            int quantaOpen) {}

    /** What one known quantum of one date added. */
    public record Points(LocalDate date, int quantum, Rating rating, long passiveVolume) {}

    public Optional<Entry> entry(String participant) {
        return entries.stream()
                .filter(entry -> entry.participant().equals(participant))
                .findFirst();
    }

    public List<Entry> placed() {
        return entries.stream().filter(entry -> entry.place() != null).toList();
    }

    /** Whether a report or open interest still to come can change it. */
    public boolean provisional() {
        return !withoutOpenInterest.isEmpty() || entries.stream().anyMatch(entry -> entry.quantaOpen() > 0);
    }

    public BigDecimal prize(Entry entry) {
        return entry.place() == null ? BigDecimal.ZERO : league.prizeFor(entry.place());
    }
}
