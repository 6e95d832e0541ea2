package org.kvant.statement;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** The components, allowances and leagues that a participant's tables need a column for. */
public final class Columns {
    /** With no expiry, the expiries of the quantum share it. */
    public record Allowance(int quantum, @Nullable Integer expiry) {
        static Allowance of(Detail.Counter counter) {
            return new Allowance(counter.quantum(), counter.expiry());
        }

        public Message label() {
            return expiry == null
                    ? Message.of("statement.counter", quantum)
                    : Message.of("statement.counter-of-expiry", quantum, expiry);
        }
    }

    private Columns() {}

    public static List<Bilingual> components(Detail.Part part) {
        return part.instruments().stream()
                .flatMap(item -> item.lines().stream())
                .sorted(Comparator.comparing(Detail.Line::component))
                .map(Detail.Line::label)
                .distinct()
                .toList();
    }

    /** Empty if none of the instruments has the component. */
    public static Optional<BigDecimal> amount(List<Detail.Item> items, Bilingual component) {
        return items.stream()
                .flatMap(item -> item.lines().stream())
                .filter(line -> line.label().equals(component))
                .map(Detail.Line::amount)
                .reduce(BigDecimal::add);
    }

    public static List<Allowance> allowances(Detail.Part part) {
        return part.instruments().stream()
                .flatMap(item -> item.counters().stream())
                .map(Allowance::of)
                .distinct()
                .sorted(Comparator.comparingInt(Allowance::quantum)
                        .thenComparingInt(allowance -> Objects.requireNonNullElse(allowance.expiry(), 0)))
                .toList();
    }

    public static Detail.@Nullable Counter counter(Detail.Item item, Allowance allowance) {
        return item.counters().stream()
                .filter(counter -> Allowance.of(counter).equals(allowance))
                .findFirst()
                .orElse(null);
    }

    public static List<Bilingual> leagues(Detail.Part part) {
        return part.instruments().stream()
                .flatMap(item -> item.places().stream())
                .map(Detail.LeaguePlace::league)
                .distinct()
                .toList();
    }

    public static Detail.@Nullable LeaguePlace leaguePlace(Detail.Item item, Bilingual league) {
        return item.places().stream()
                .filter(place -> place.league().equals(league))
                .findFirst()
                .orElse(null);
    }
}
