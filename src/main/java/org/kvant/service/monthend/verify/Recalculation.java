package org.kvant.service.monthend.verify;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.input.Correction;
import org.kvant.obligation.Exchange;
import org.kvant.reward.Horizon;
import org.kvant.reward.MonthResult;
import org.kvant.reward.RewardLine;
import org.kvant.service.measure.Replays;
import org.kvant.statement.Detail;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.exchange.ClosedMonthStore;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Measures a closed month anew, and lays it against every final statement. */
public record Recalculation(
        Database database,
        StatementStore store,
        AdjustmentStore adjustmentStore,
        ClosedMonthStore closedMonths,
        Replays replays,
        EarlierReading earlier) {
    Finding of(YearMonth month, Exchange frozen) {

        List<Adjustment> adjustments = new ArrayList<>();
        Map<String, List<StatementSummary>> issued = new TreeMap<>();
        // One read, for an admin may be issuing a correction.
        database.read(() -> {
            store.of(month)
                    .forEach(summary -> issued.computeIfAbsent(summary.firm(), firm -> new ArrayList<>())
                            .add(summary));
            return adjustments.addAll(adjustmentStore.of(month));
        });
        Message checked = Message.of(
                "verify.month",
                month,
                issued.size(),
                new Argument.Roubles(StatementSummary.sum(issued.values().stream()
                        .map(summaries -> latest(summaries).total()))));
        int edition = closedMonths.readersEdition(month);
        try {
            if (edition == Correction.READERS_EDITION) {
                return new Finding(
                        checked,
                        faults(replays.month(frozen, month, Horizon.OVER, program -> true), issued, adjustments));
            }
            EarlierReading.Results results = earlier.of(frozen, month, edition);
            List<Message> faults = faults(results.asClosed(), issued, adjustments);
            List<Message> explained = new ArrayList<>(results.corrections());
            faults(results.today(), issued, adjustments).stream()
                    .filter(difference -> !faults.contains(difference))
                    .forEach(explained::add);
            return new Finding(checked, faults, explained);
        } catch (Refusal | UncheckedIOException e) {
            return new Finding(
                    checked, List.of(Message.of("verify.not-recalculated", month, Objects.toString(e.getMessage()))));
        }
    }

    private List<Message> faults(
            MonthResult result, Map<String, List<StatementSummary>> issued, List<Adjustment> adjustments) {
        YearMonth month = result.month();
        List<Message> faults = new ArrayList<>();
        result.participants().stream()
                .map(participant -> participant.participant().firm())
                .distinct()
                .filter(firm -> !issued.containsKey(firm))
                .forEach(firm -> faults.add(Message.of("verify.no-statement", month, firm)));
        issued.forEach((firm, summaries) -> {
            List<RewardLine> lines = result.participantsOf(firm).stream()
                    .flatMap(participant -> result.lines(participant).stream())
                    .toList();
            faults.addAll(differences(
                    summaries.get(0),
                    stated(store.detail(month, firm)),
                    sums(
                            lines,
                            line -> key(
                                    line.participant(),
                                    line.instrument(),
                                    line.component().code()),
                            RewardLine::amount)));
            summaries.forEach(summary -> faults.addAll(differences(
                    summary,
                    sums(summary.services(), StatementSummary.Service::participant, StatementSummary.Service::amount),
                    sums(lines, RewardLine::participant, RewardLine::amount))));
            faults.addAll(differences(
                    latest(summaries),
                    sums(
                            latest(summaries).adjustments(),
                            made -> adjustmentKey(made.id()),
                            StatementSummary.Adjusted::amount),
                    sums(
                            adjustments.stream()
                                    .filter(made -> made.firm().equals(firm))
                                    .toList(),
                            made -> adjustmentKey(made.id()),
                            Adjustment::amount)));
        });
        return faults;
    }

    private static Map<String, BigDecimal> stated(Detail detail) {
        Map<String, BigDecimal> amounts = new TreeMap<>();
        for (Detail.Part part : detail.participants()) {
            for (Detail.Item item : part.instruments()) {
                item.lines()
                        .forEach(line ->
                                amounts.put(key(part.participant(), item.code(), line.component()), line.amount()));
            }
        }
        return amounts;
    }

    /** A line that one side lacks pays nothing there. */
    private static List<Message> differences(
            StatementSummary summary, Map<String, BigDecimal> stated, Map<String, BigDecimal> found) {
        List<Message> faults = new ArrayList<>();
        Stream.concat(stated.keySet().stream(), found.keySet().stream())
                .distinct()
                .sorted()
                .forEach(key -> {
                    BigDecimal said = stated.getOrDefault(key, BigDecimal.ZERO);
                    BigDecimal actual = found.getOrDefault(key, BigDecimal.ZERO);
                    if (said.compareTo(actual) != 0) {
                        faults.add(Message.of(
                                "verify.differs",
                                summary.finalNumber(),
                                key,
                                new Argument.Roubles(said),
                                new Argument.Roubles(actual)));
                    }
                });
        return faults;
    }

    private static <T> Map<String, BigDecimal> sums(
            List<T> items, Function<T, String> key, Function<T, BigDecimal> amount) {
        return items.stream().collect(Collectors.toMap(key, amount, BigDecimal::add));
    }

    private static String key(String participant, String instrument, String component) {
        return String.join(", ", participant, instrument, component);
    }

    private static String adjustmentKey(long id) {
        return Message.of("verify.adjustment", Long.toString(id)).toString();
    }

    private static StatementSummary latest(List<StatementSummary> summaries) {
        return summaries.get(summaries.size() - 1);
    }
}
