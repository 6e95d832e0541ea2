package org.kvant.service.desk;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Hours;
import org.kvant.program.Row;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Unit;

public final class HeatMaps {
    // Kept by the participant's month, which outlives the views that other firms' uploads replace.
    private final Cache<ParticipantMonth, List<HeatMap>> maps =
            Caffeine.newBuilder().weakKeys().maximumSize(Desks.FIRMS_KEPT).build();

    /** One for each quantum of the chosen participant, in order. */
    public List<HeatMap> of(Desk desk) {
        return maps.get(
                desk.chosen(),
                month -> grouped(month.units().toList(), Unit::quantum).values().stream()
                        .map(units -> map(month, units, desk.header().today()))
                        .toList());
    }

    private static HeatMap map(ParticipantMonth month, List<Unit> units, LocalDate today) {
        Unit first = units.get(0);
        List<LocalDate> dates =
                units.stream().map(Unit::date).distinct().sorted().toList();
        List<HeatMap.Line> lines = new ArrayList<>();
        List<HeatMap.Ladder> ladders = new ArrayList<>();
        Map<String, List<Unit>> byInstrument = grouped(units, Unit::instrument);
        for (InstrumentMonth instrument : month.instruments()) {
            List<Unit> own = byInstrument.getOrDefault(instrument.code(), List.of());
            for (List<Unit> row :
                    grouped(own, unit -> unit.isLadder() ? unit.expiry() : 0).values()) {
                lines.add(line(month, instrument, row, dates, today));
                if (row.get(0).isLadder()) {
                    ladders.add(ladder(row, dates, today));
                }
            }
        }
        List<Hours> hours = units.stream()
                .map(unit -> unit.row().quantum().usualHours())
                .distinct()
                .toList();
        return new HeatMap(
                first.quantum(),
                hours.size() == 1 ? hours.get(0) : null,
                units.stream()
                        .map(unit -> Mark.of(unit, today))
                        .min(Comparator.naturalOrder())
                        .orElseThrow(),
                misses(units),
                (int) lines.stream()
                        .flatMap(line -> line.spots().stream())
                        .filter(HeatMap.Spot::isMiss)
                        .count(),
                Mark.legend(first.row()),
                dates,
                List.copyOf(lines),
                List.copyOf(ladders));
    }

    private static HeatMap.Line line(
            ParticipantMonth month,
            InstrumentMonth instrument,
            List<Unit> units,
            List<LocalDate> dates,
            LocalDate today) {
        Unit first = units.get(0);
        Comparator<Unit> worstFirst = Comparator.comparing((Unit unit) -> Mark.of(unit, today))
                .thenComparing(UnitFigures::presence, Comparator.nullsLast(Comparator.naturalOrder()));
        Map<LocalDate, HeatMap.Spot> spots = new HashMap<>();
        grouped(units, Unit::date).forEach((date, expiries) -> {
            Unit worst = Collections.min(expiries, worstFirst);
            spots.put(
                    date,
                    new HeatMap.Spot(Mark.of(worst, today), percent(UnitFigures.presence(worst)), worst.expiry(), 0));
        });
        return new HeatMap.Line(
                instrument.instrument(),
                first.isLadder() ? first.expiry() : null,
                units.stream().map(UnitFigures::required).distinct().toList(),
                UnitFigures.tightest(instrument.counters().stream()
                                .filter(counter -> units.stream().anyMatch(counter::counts)))
                        .orElse(null),
                month.whyLost(instrument, first.quantum()).orElse(null),
                misses(units),
                across(dates, spots));
    }

    private static HeatMap.Ladder ladder(List<Unit> units, List<LocalDate> dates, LocalDate today) {
        Map<Row.Strike, Map<LocalDate, HeatMap.Spot>> spots = new HashMap<>();
        Map<Row.Strike, BigDecimal> required = new LinkedHashMap<>();
        for (Unit unit : units) {
            int rung = 0;
            for (Outcome outcome : unit.outcomes()) {
                Row.Strike strike =
                        Objects.requireNonNull(outcome.obligation().row().strike());
                Mark mark = Mark.of(outcome.status(), unit.date(), today);
                required.put(strike, UnitFigures.required(outcome.obligation()));
                spots.computeIfAbsent(strike, absent -> new HashMap<>())
                        .put(
                                unit.date(),
                                new HeatMap.Spot(mark, percent(UnitFigures.presence(outcome)), unit.expiry(), ++rung));
            }
        }
        List<HeatMap.Rung> rungs = new ArrayList<>();
        required.forEach((strike, share) ->
                rungs.add(new HeatMap.Rung(strike, share, across(dates, spots.getOrDefault(strike, Map.of())))));
        return new HeatMap.Ladder(units.get(0).row().instrument(), units.get(0).expiry(), List.copyOf(rungs));
    }

    private static List<HeatMap.Spot> across(List<LocalDate> dates, Map<LocalDate, HeatMap.Spot> spots) {
        return dates.stream()
                .map(date -> spots.getOrDefault(date, HeatMap.Spot.NOT_OBLIGED))
                .toList();
    }

    /** Interned, for a large exchange has a million spots and a hundred values. */
    private static String percent(@Nullable BigDecimal share) {
        return share == null
                ? ""
                : Integer.toString(share.movePointRight(2).intValue()).intern();
    }

    private static int misses(List<Unit> units) {
        return (int) units.stream().filter(unit -> unit.status().isMiss()).count();
    }

    private static <K extends Comparable<? super K>> Map<K, List<Unit>> grouped(
            List<Unit> units, Function<Unit, K> key) {
        return units.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
    }
}
