package org.kvant.statement;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Bilingual;

/** The components and leagues that a participant's tables need a column for. */
public final class Columns {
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

    public static List<Bilingual> leagues(Detail.Part part) {
        return part.instruments().stream()
                .flatMap(item -> item.places().stream())
                .map(Detail.Standing::league)
                .distinct()
                .toList();
    }

    public static Detail.@Nullable Standing standing(Detail.Item item, Bilingual league) {
        return item.places().stream()
                .filter(place -> place.league().equals(league))
                .findFirst()
                .orElse(null);
    }
}
