package org.kvant.reward;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.kvant.program.Payment;
import org.kvant.text.Message;

/** Pays the mean of a sum that depends on the score. In a running month each unit accrues its part of the mean. */
public final class FixedSums {
    private FixedSums() {}

    /** The units that the mean is taken over. One that cannot be measured neither adds to it nor thins it. */
    public static long count(List<Earnings.Rated<Payment.FixedSum>> units) {
        return units.stream()
                .filter(rated -> rated.unit().status() != Status.NOT_MEASURABLE)
                .count();
    }

    static List<Explanation> of(Earnings earnings) {
        return earnings.blocks(Payment.FixedSum.class).entrySet().stream()
                .map(block -> block(earnings, block.getKey(), block.getValue()))
                .toList();
    }

    private static Explanation block(
            Earnings earnings, Payment.FixedSum rule, List<Earnings.Rated<Payment.FixedSum>> units) {
        long count = count(units);
        List<Explanation> parts = new ArrayList<>(earnings.byDate(units, rated -> unit(rated, count)));
        long volume = earnings.instrument().totalVolume();
        Long needed = rule.minVolume();
        if (needed != null && volume >= needed) {
            parts.add(0, Explanation.remark(Message.of("reward.volume-reached", volume, needed)));
        }
        Message formula = Message.of("reward.fixed-formula", rule.low(), rule.high(), "I");
        Explanation mean =
                Explanation.sum(Message.of("reward.fixed", rule.clause(), count, divided(formula, rule)), parts);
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
