package org.kvant.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.text.Message;

/**
 * The daily detail with a line per instrument, quantum and expiry, and a column per date. A line is set in a fixed-width
 * font as a few runs of text, because a table cell for each of thousands of obligations costs too much to lay out.
 */
public record DailyGrid(boolean weekend, List<LocalDate> dates, List<Strip> strips) {
    private static final int CELL_WIDTH = 4;
    private static final String UNREPORTED = "—";
    private static final String NOT_OBLIGED = "· ";

    public record Strip(String instrument, int quantum, int expiry, BigDecimal required, List<Run> runs) {}

    /** Neighbouring dates that are all misses, or none. */
    public record Run(String text, boolean missed) {}

    public record Sample(Run cell, Message meaning) {}

    private record Series(int quantum, int expiry, BigDecimal required) {}

    /** Trading dates, then weekend sessions; a grid with nothing in it is left out. */
    public static List<DailyGrid> of(Detail.Part part) {
        return Stream.of(of(part, false), of(part, true))
                .filter(grid -> !grid.dates.isEmpty())
                .toList();
    }

    private static DailyGrid of(Detail.Part part, boolean weekend) {
        List<LocalDate> dates = part.instruments().stream()
                .flatMap(item -> item.days().stream())
                .filter(day -> day.weekend() == weekend)
                .map(Detail.Day::date)
                .distinct()
                .sorted()
                .toList();
        List<Strip> strips = new ArrayList<>();
        for (Detail.Item item : part.instruments()) {
            Map<Series, Map<LocalDate, Detail.Day>> all = new TreeMap<>(Comparator.comparingInt(Series::quantum)
                    .thenComparingInt(Series::expiry)
                    .thenComparing(Series::required));
            item.days().stream()
                    .filter(day -> day.weekend() == weekend)
                    .forEach(day -> all.computeIfAbsent(
                                    new Series(day.quantum(), day.expiry(), day.requiredShare()),
                                    key -> new HashMap<>())
                            .put(day.date(), day));
            all.forEach((series, days) -> strips.add(
                    new Strip(item.code(), series.quantum(), series.expiry(), series.required(), runs(dates, days))));
        }
        return new DailyGrid(weekend, dates, strips);
    }

    public String heading() {
        return dates.stream().map(date -> padded(date.getDayOfMonth() + " ")).collect(Collectors.joining());
    }

    private static List<Run> runs(List<LocalDate> dates, Map<LocalDate, Detail.Day> days) {
        List<Run> runs = new ArrayList<>();
        for (LocalDate date : dates) {
            Detail.Day day = days.get(date);
            boolean missed = day != null && day.result().isMiss();
            String text = padded(day == null ? NOT_OBLIGED : cell(day));
            if (!runs.isEmpty() && runs.get(runs.size() - 1).missed() == missed) {
                text = runs.remove(runs.size() - 1).text() + text;
            }
            runs.add(new Run(text, missed));
        }
        return runs;
    }

    /** A made-up cell for each mark. */
    public static List<Sample> legend() {
        return List.of(
                sample("45", Result.MISSED),
                sample(UNREPORTED, Result.NO_REPORT),
                sample("45", Result.EXCUSED),
                sample("45", Result.MET_BY_VOLUME),
                sample("", Result.AWAITED),
                sample("", Result.NOT_MEASURABLE),
                new Sample(new Run(NOT_OBLIGED, false), Message.of("statement.no-obligation")));
    }

    private static Sample sample(String percent, Result result) {
        return new Sample(new Run(marked(percent, result), result.isMiss()), result.label());
    }

    private static String cell(Detail.Day day) {
        Detail.Measured measured = day.measured();
        String percent = measured == null
                ? UNREPORTED
                : Integer.toString(measured.share().movePointRight(2).intValue());
        return marked(percent, day.result());
    }

    private static String marked(String percent, Result result) {
        return switch (result) {
            // Three digits take the place of the mark, so that every cell begins with a space.
            case MET -> percent.length() == CELL_WIDTH - 1 ? percent : percent + " ";
            case MET_BY_VOLUME -> percent + "+";
            case MISSED, NO_REPORT -> percent + "*";
            case EXCUSED -> percent + "°";
            case AWAITED -> "? ";
            case NOT_MEASURABLE -> "! ";
        };
    }

    private static String padded(String cell) {
        return " ".repeat(CELL_WIDTH - cell.length()) + cell;
    }
}
