package org.kvant.reward;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kvant.program.Component;
import org.kvant.replay.Cause;
import org.kvant.text.Message;

/**
 * Money left on the table in one instrument: what a full score on the same trades would have added. Prizes are left
 * out, for they depend on the others.
 *
 * @param parts costliest first; they add up to {@link #amount()}
 */
public record Shortfall(String instrument, BigDecimal actual, BigDecimal atFullScore, List<Part> parts) {
    public record Part(Message cause, BigDecimal amount) {}

    /** The participant's instruments that left something, costliest first. */
    public static List<Shortfall> of(MonthResult result, ParticipantMonth month) {
        ParticipantMonth forgiven = month.forgiven();
        ParticipantMonth perfect = month.perfect();
        List<Shortfall> shortfalls = new ArrayList<>();
        for (InstrumentMonth instrument : month.payees()) {
            BigDecimal actual = pay(result, month, instrument.code());
            BigDecimal unvoided = pay(result, forgiven, instrument.code());
            BigDecimal full = pay(result, perfect, instrument.code());
            List<Part> parts = new ArrayList<>(spread(full.subtract(unvoided), weights(instrument)));
            parts.add(new Part(Message.of("reward.cause-voided"), unvoided.subtract(actual)));
            parts.removeIf(part -> part.amount().signum() == 0);
            parts.sort(Comparator.comparing(Part::amount).reversed());
            if (!parts.isEmpty()) {
                shortfalls.add(new Shortfall(instrument.code(), actual, full, List.copyOf(parts)));
            }
        }
        shortfalls.sort(Comparator.comparing(Shortfall::amount).reversed());
        return List.copyOf(shortfalls);
    }

    public BigDecimal amount() {
        return atFullScore.subtract(actual);
    }

    private static BigDecimal pay(MonthResult result, ParticipantMonth month, String instrument) {
        List<RewardLine> lines =
                result.lines(month, month.instrument(instrument).orElseThrow());
        return Exact.sum(
                lines.stream()
                        .filter(line -> line.component() != Component.PRIZE)
                        .toList(),
                RewardLine::amount);
    }

    /** Each unit short of a full score weighs by how far short, split by the causes of its lost time. */
    private static Map<Message, Double> weights(InstrumentMonth instrument) {
        Map<Message, Double> weights = new LinkedHashMap<>();
        for (Unit unit : instrument.units()) {
            Score score = unit.score();
            if (score == null
                    || score.isFull()
                    || (unit.row().presence().volumeScore() == null
                            && unit.outcomes().stream().allMatch(Outcome::metByVolume))) {
                continue;
            }
            double gap = score.ladderHeld() ? 1 - score.value().doubleValue() : 2;
            if (unit.status() == Status.NO_REPORT) {
                weights.merge(Status.NO_REPORT.label(), gap, Double::sum);
                continue;
            }
            long lost = Arrays.stream(Cause.values()).mapToLong(unit::lostNanos).sum();
            for (Cause cause : Cause.values()) {
                if (unit.lostNanos(cause) > 0) {
                    weights.merge(cause.label(), gap * unit.lostNanos(cause) / lost, Double::sum);
                }
            }
        }
        // With no fault of its own, an instrument can only have lost to other instruments' misses.
        return weights.isEmpty() ? Map.of(Message.of("reward.cause-quorum"), 1.0) : weights;
    }

    private static List<Part> spread(BigDecimal amount, Map<Message, Double> weights) {
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        List<Part> parts = new ArrayList<>();
        double weightSoFar = 0;
        BigDecimal given = BigDecimal.ZERO;
        for (Map.Entry<Message, Double> entry : weights.entrySet()) {
            weightSoFar += entry.getValue();
            BigDecimal upTo = parts.size() == weights.size() - 1
                    ? amount
                    : Exact.kopecks(amount.multiply(BigDecimal.valueOf(weightSoFar / total)));
            parts.add(new Part(entry.getKey(), upTo.subtract(given)));
            given = upTo;
        }
        return parts;
    }
}
