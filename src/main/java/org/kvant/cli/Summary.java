package org.kvant.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.input.Notice;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.LeagueTable;
import org.kvant.reward.MonthResult;
import org.kvant.reward.Outcome;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.reward.projection.Forecast;
import org.kvant.reward.projection.Projector;
import org.kvant.text.Formats;
import org.kvant.text.Language;
import org.kvant.text.Message;

/** An evaluation in a screenful. */
record Summary(Evaluation evaluation, PrintWriter out) {
    private static final Formats FORMATS = Formats.of(Language.EN);
    private static final int MOST_CAUSES = 20;

    void print(Path folder) {
        MonthResult result = evaluation.result();
        Projector projector = new Projector(result);
        line(FORMATS.month(result.month())
                + (result.horizon().asOf() == null
                        ? ""
                        : ", as of " + FORMATS.date(result.horizon().asOf())));
        if (result.participants().isEmpty()) {
            line("No participant has an obligation in this month.");
        }
        for (ParticipantMonth month : result.participants()) {
            line("");
            participant(month, result, projector);
        }
        line("");
        evaluation.rows().forEach(share -> line(share.sentence().toString()));
        evaluation.unused().forEach(why -> line("Warning: " + why));
        evaluation.notices().forEach(this::notice);
        if (evaluation.mismatches() > 0) {
            line("Warning: trades whose two sides disagree, and were not matched: "
                    + FORMATS.number(evaluation.mismatches()));
        }
        line("Results are in " + folder);
    }

    /** Returns whether there was anything to report. */
    boolean reportUnmeasurable(PrintWriter err) {
        Map<Message, Long> causes = evaluation.result().participants().stream()
                .flatMap(ParticipantMonth::outcomes)
                .filter(outcome -> outcome.status() == Status.NOT_MEASURABLE)
                .collect(Collectors.groupingBy(Outcome::whyNotMeasurable, LinkedHashMap::new, Collectors.counting()));
        causes.entrySet().stream()
                .limit(MOST_CAUSES)
                .forEach(cause -> err.println(
                        Main.printable(Message.of("exchange.not-measurable", cause.getValue(), cause.getKey()))));
        if (causes.size() > MOST_CAUSES) {
            err.println(
                    "... and " + (causes.size() - MOST_CAUSES) + " more causes; see the status column of presence.csv");
        }
        List<Message> unrated =
                evaluation.result().horizon().isOver() ? evaluation.result().missingOpenInterest() : List.of();
        unrated.forEach(why -> err.println(Main.printable(Message.of("interest.prizes-unpaid", why))));
        return !causes.isEmpty() || !unrated.isEmpty();
    }

    private void participant(ParticipantMonth month, MonthResult result, Projector projector) {
        Map<Status, Long> counts = month.outcomes()
                .collect(Collectors.groupingBy(
                        Outcome::status, () -> new EnumMap<>(Status.class), Collectors.counting()));
        line(month.id() + " (" + month.participant().program() + ")");
        line("  Obligations: "
                + counts.entrySet().stream()
                        .map(count -> FORMATS.number(count.getValue()) + " "
                                + count.getKey().label().toString().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(", ")));
        String incomplete =
                counts.containsKey(Status.NOT_MEASURABLE) || result.lacksOpenInterest(month) ? " (incomplete)" : "";
        line("  Reward: "
                + (result.horizon().isOver()
                        ? roubles(result.total(month))
                        : outlook(projector.forecast(month).total()))
                + incomplete);
        List<InstrumentMonth> lost = month.instruments().stream()
                .filter(instrument -> month.notRendered(instrument).isPresent())
                .toList();
        if (!lost.isEmpty()) {
            line("  Not rendered: " + lost.stream().map(InstrumentMonth::code).collect(Collectors.joining(" ")));
        }
        Map<Integer, Long> places = result.leagues().stream()
                .flatMap(table -> table.entry(month.id()).stream())
                .map(LeagueTable.Entry::place)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(place -> place, TreeMap::new, Collectors.counting()));
        if (!places.isEmpty()) {
            line("  Places: "
                    + places.entrySet().stream()
                            .map(place -> "#" + place.getKey() + " in " + place.getValue()
                                    + (place.getValue() == 1 ? " league" : " leagues"))
                            .collect(Collectors.joining(", ")));
        }
    }

    private static String outlook(Forecast.Range reward) {
        return roubles(reward.earned()) + " so far, " + roubles(reward.expected()) + " expected ("
                + roubles(reward.low()) + " to " + roubles(reward.high()) + ")";
    }

    private void notice(Notice notice) {
        line((notice.rowsIgnored() ? "Ignored: " : "Warning: ") + notice.sentence());
    }

    private static String roubles(BigDecimal amount) {
        return FORMATS.number(amount, 2) + " RUB";
    }

    private void line(String text) {
        out.println(Main.printable(text));
    }
}
