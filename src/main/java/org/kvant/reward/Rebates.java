package org.kvant.reward;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.kvant.program.Payment;
import org.kvant.replay.Trading;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Returns a share of the fees paid. */
final class Rebates {
    private Rebates() {}

    /** The returnable part of a unit's fees, before its score. */
    private static BigDecimal base(Payment.Rebate rates, Trading trading) {
        return rates.active().multiply(trading.activeFees()).add(rates.passive().multiply(passiveFees(rates, trading)));
    }

    static List<Explanation> of(Earnings earnings) {
        return earnings.blocks(Payment.Rebate.class).entrySet().stream()
                .map(block -> block(earnings, block.getKey(), block.getValue()))
                .toList();
    }

    private static Explanation block(
            Earnings earnings, Payment.Rebate rule, List<Earnings.Rated<Payment.Rebate>> units) {
        Explanation sum = Explanation.sum(
                Message.of(rule.scored() ? "reward.rebate-scored" : "reward.rebate", rule.clause(), formula(rule)),
                earnings.steps(units, Rebates::unit, part -> unserved(part, rule)));
        BigDecimal cap = rule.cap();
        Explanation capped = cap != null && sum.worth().compareTo(cap) > 0
                ? Explanation.of(Message.of("reward.capped", new Argument.Roubles(cap)), cap, List.of(sum))
                : sum;
        return unserved(earnings, rule)
                .map(why -> Explanation.voided(why, capped))
                .orElse(capped);
    }

    private static Optional<Message> unserved(Earnings earnings, Payment.Rebate rule) {
        return rule.needsQuanta().stream()
                .flatMap(quantum -> unserved(earnings, quantum).stream())
                .findFirst();
    }

    private static Optional<Message> unserved(Earnings earnings, int quantum) {
        if (!earnings.month().participant().quotesIn(quantum)) {
            return Optional.of(Message.of("reward.needs-quantum", quantum));
        }
        return earnings.month().notServed(earnings.instrument(), quantum);
    }

    private static Explanation unit(Earnings.Rated<Payment.Rebate> rated) {
        Payment.Rebate rates = rated.rates();
        Trading trading = rated.unit().trading();
        Score score = rated.unit().knownScore();
        Message fees = terms(
                rates, new Argument.Roubles(trading.activeFees()), new Argument.Roubles(passiveFees(rates, trading)));
        if (!rates.scored()) {
            return Explanation.of(fees, base(rates, trading), List.of());
        }
        BigDecimal factor = score.ladderHeld() ? score.value().add(BigDecimal.ONE) : BigDecimal.ZERO;
        return Explanation.of(
                Message.of("reward.times", fees, factor),
                base(rates, trading).multiply(factor),
                List.of(Explanation.remark(score.explanation())));
    }

    private static Message formula(Payment.Rebate rule) {
        return terms(
                rule,
                Message.of("reward.active-fees"),
                Message.of(rule.quoteSizedOnly() ? "reward.quote-sized-fees" : "reward.passive-fees"));
    }

    private static Message terms(Payment.Rebate rates, Object active, Object passive) {
        if (rates.passive().signum() == 0) {
            return Message.of("reward.times", rates.active(), active);
        }
        return rates.active().signum() == 0
                ? Message.of("reward.times", rates.passive(), passive)
                : Message.of("reward.two-terms", rates.active(), active, rates.passive(), passive);
    }

    private static BigDecimal passiveFees(Payment.Rebate rates, Trading trading) {
        return rates.quoteSizedOnly() ? trading.quoteSizedFees() : trading.passiveFees();
    }
}
