package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kvant.program.Payment;
import org.kvant.text.Message;

/** Pays the mean of a sum that depends on the score. In a running month each unit accrues its part of the mean. */
public final class FixedSums {
    private FixedSums() {}

    /** The units that a block's mean is taken over. One that cannot be measured neither adds to it nor thins it. */
    public static long count(
            Earnings earnings,
            Payment.FixedSum rule,
            Map<Payment.FixedSum, List<Earnings.Rated<Payment.FixedSum>>> blocks) {
        return blocks.entrySet().stream()
                        .filter(block -> sameMean(rule, block.getKey()))
                        .flatMap(block -> block.getValue().stream())
                        .filter(rated -> rated.unit().status() != Status.NOT_MEASURABLE)
                        .count()
                + forgone(earnings, rule);
    }

    /** By date, the volume that counts towards the payment's threshold. */
    public static Map<LocalDate, Long> volume(Earnings earnings, Payment.FixedSum rule) {
        Map<LocalDate, Long> volume = new HashMap<>();
        earnings.parts().stream()
                .filter(part -> rule.scope().covers(part.code()))
                .forEach(part -> part.volume().forEach((date, traded) -> volume.merge(date, traded, Long::sum)));
        return volume;
    }

    private static long forgone(Earnings earnings, Payment.FixedSum rule) {
        return earnings.forgone(Payment.FixedSum.class, other -> sameMean(rule, other));
    }

    private static boolean sameMean(Payment.FixedSum rule, Payment.FixedSum other) {
        return (rule.sharedMean() && other.sharedMean()) || rule.equals(other);
    }

    static List<Explanation> of(Earnings earnings) {
        Map<Payment.FixedSum, List<Earnings.Rated<Payment.FixedSum>>> blocks = earnings.blocks(Payment.FixedSum.class);
        return blocks.entrySet().stream()
                .map(block ->
                        block(earnings, block.getKey(), block.getValue(), count(earnings, block.getKey(), blocks)))
                .toList();
    }

    private static Explanation block(
            Earnings earnings, Payment.FixedSum rule, List<Earnings.Rated<Payment.FixedSum>> units, long count) {
        List<Explanation> parts = new ArrayList<>(earnings.steps(units, rated -> unit(rated, count)));
        long forgone = forgone(earnings, rule);
        if (forgone > 0) {
            parts.add(0, Explanation.remark(Message.of("reward.prorated", forgone, count)));
        }
        long volume = volume(earnings, rule).values().stream()
                .mapToLong(Long::longValue)
                .sum();
        Long needed = rule.minVolume();
        if (needed != null && volume >= needed) {
            parts.add(0, Explanation.remark(Message.of("reward.volume-reached", volume, needed)));
        }
        Message formula = Message.of("reward.fixed-formula", rule.low(), rule.high(), "I");
        Explanation mean = Explanation.sum(
                Message.of(
                        rule.sharedMean() ? "reward.fixed-shared" : "reward.fixed",
                        rule.clause(),
                        count,
                        divided(formula, rule)),
                parts);
        return needed != null && volume < needed
                ? Explanation.voided(Message.of("reward.volume-short", volume, needed), mean)
                : mean;
    }

    private static Explanation unit(Earnings.Rated<Payment.FixedSum> rated, long count) {
        Payment.FixedSum rates = rated.rates();
        Score score = rated.unit().knownScore();
        if (!score.ladderHeld()) {
            return Explanation.of(score.explanation(), BigDecimal.ZERO, List.of());
        }
        BigDecimal sum = score.value()
                .multiply(rates.high().subtract(rates.low()))
                .add(rates.low())
                .max(BigDecimal.ZERO);
        Message formula = Message.of("reward.fixed-formula", rates.low(), rates.high(), score.value());
        return Explanation.of(
                Message.of("reward.divided", divided(formula, rates), count),
                Exact.divide(sum, rates.divisor() * count),
                List.of(Explanation.remark(score.explanation())));
    }

    private static Message divided(Message formula, Payment.FixedSum rates) {
        return rates.divisor() == 1 ? formula : Message.of("reward.divided", formula, rates.divisor());
    }
}
