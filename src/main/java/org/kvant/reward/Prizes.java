package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Pays for places. A place that can still change has earned nothing yet. */
final class Prizes {
    private Prizes() {}

    static List<Explanation> of(String participant, List<LeagueTable> tables) {
        return tables.stream()
                .flatMap(table -> table.entry(participant).map(entry -> league(table, entry)).stream())
                .toList();
    }

    private static Explanation league(LeagueTable table, LeagueTable.Entry entry) {
        List<Explanation> rating = List.of(rating(entry));
        String clause = table.rule().clause();
        if (entry.place() == null) {
            return Explanation.of(
                    Message.of("reward.no-place", clause, table.league().name()), BigDecimal.ZERO, rating);
        }
        BigDecimal prize = table.prize(entry);
        Message place = Message.of(
                "reward.place",
                clause,
                table.league().name(),
                entry.place(),
                table.placed().size());
        if (!table.withoutOpenInterest().isEmpty()) {
            place = Message.of(
                    "reward.place-unrated",
                    place,
                    table.withoutOpenInterest().size(),
                    table.withoutOpenInterest().get(0));
        }
        return table.provisional()
                ? Explanation.of(
                        Message.of("reward.provisional", place, new Argument.Roubles(prize)), BigDecimal.ZERO, rating)
                : Explanation.of(place, prize, rating);
    }

    private static Explanation rating(LeagueTable.Entry entry) {
        Map<LocalDate, Rating> byDate = new TreeMap<>();
        entry.points().forEach(points -> byDate.merge(points.date(), points.rating(), Rating::plus));
        List<Explanation> dates = new ArrayList<>();
        byDate.forEach(
                (date, rating) -> dates.add(Explanation.remark(Message.of("reward.on-date", date, terms(rating)))));
        return new Explanation(terms(entry.rating()), null, List.copyOf(dates), null);
    }

    private static Message terms(Rating rating) {
        Message terms = Message.of(
                "reward.rating",
                rating.rounded(),
                Rating.rounded(rating.time()),
                Rating.rounded(rating.volume()),
                Rating.rounded(rating.spread()));
        return rating.openInterest() == 0
                ? terms
                : Message.of("reward.rating-with-interest", terms, Rating.rounded(rating.openInterest()));
    }
}
