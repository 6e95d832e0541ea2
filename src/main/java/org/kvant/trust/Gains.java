package org.kvant.trust;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.kvant.program.Component;
import org.kvant.program.Payment;
import org.kvant.reward.Earnings;
import org.kvant.reward.Exact;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;

/** What one version of a month pays beyond another. A place counts as it stands, even while it can still change. */
final class Gains {
    private final MonthResult actual;
    private final Map<Paid, BigDecimal> paid = new ConcurrentHashMap<>();
    private final Map<Paid, Map<String, BigDecimal>> contested = new ConcurrentHashMap<>();

    /** The payee is a participant, or a program for all its participants. */
    private record Paid(String payee, String instrument) {}

    Gains(MonthResult actual) {
        this.actual = actual;
    }

    /** What the participant has in these instruments now, beyond what it would have otherwise. */
    BigDecimal own(ParticipantMonth month, Collection<String> instruments, MonthResult otherwise) {
        ParticipantMonth changed = otherwise.participant(month.id()).orElseThrow();
        return Exact.sum(
                        instruments,
                        code -> paid.computeIfAbsent(new Paid(month.id(), code), key -> pay(actual, month, code))
                                .subtract(pay(otherwise, changed, code)))
                .setScale(2, RoundingMode.UNNECESSARY);
    }

    /** The same for each other firm that it makes a difference to. Firms meet only in prizes, funds and pools. */
    Map<String, BigDecimal> rivals(
            String ownFirm, String program, Collection<String> instruments, MonthResult otherwise) {
        Map<String, BigDecimal> gains = new TreeMap<>();

        for (String code : instruments) {
            contested
                    .computeIfAbsent(new Paid(program, code), key -> contested(actual, program, code))
                    .forEach((firm, amount) -> gains.merge(firm, amount, BigDecimal::add));
            contested(otherwise, program, code)
                    .forEach((firm, amount) -> gains.merge(firm, amount.negate(), BigDecimal::add));
        }
        gains.remove(ownFirm);
        gains.values().removeIf(gain -> gain.signum() == 0);
        gains.replaceAll((firm, gain) -> gain.setScale(2, RoundingMode.UNNECESSARY));
        return gains;
    }

    private static BigDecimal pay(MonthResult result, ParticipantMonth month, String code) {
        return Exact.sum(
                result.lines(month, month.instrument(code).orElseThrow()),
                line -> line.component() == Component.PRIZE ? result.prizesHeld(month, code, false) : line.amount());
    }

    private static Map<String, BigDecimal> contested(MonthResult result, String program, String code) {
        Map<String, BigDecimal> byFirm = new HashMap<>();
        for (Earnings earnings : result.field(program, code)) {
            ParticipantMonth month = earnings.month();
            boolean pooled = !earnings.blocks(Payment.Pool.class).isEmpty();
            byFirm.merge(
                    month.participant().firm(),
                    pooled ? pay(result, month, code) : result.prizesHeld(month, code, false),
                    BigDecimal::add);
        }
        return byFirm;
    }
}
