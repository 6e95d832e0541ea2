package org.kvant.reward;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kvant.program.Payment;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Pays a sum for a rendered month, or for each date met. In a running month the month's sum accrues unit by unit. */
public final class FlatSums {
    private FlatSums() {}

    /** The month's sum once every unit is decided: all of it, unless the program prorates. */
    public static BigDecimal forMonth(Earnings earnings, Payment.Flat rule, List<Earnings.Rated<Payment.Flat>> units) {
        long count = measurable(units);
        return count == 0 ? BigDecimal.ZERO : part(rule, count, count + forgone(earnings, rule));
    }

    static List<Explanation> of(Earnings earnings) {
        List<Explanation> blocks = new ArrayList<>();
        earnings.blocks(Payment.Flat.class).forEach((rule, units) -> {
            Explanation sum = rule.daily() ? daily(earnings, rule, units) : monthly(earnings, rule, units);
            blocks.add(earnings.unserved(units)
                    .map(why -> Explanation.voided(Message.of("reward.needs-all", why), sum))
                    .orElse(sum));
        });
        return blocks;
    }

    private static Explanation monthly(Earnings earnings, Payment.Flat rule, List<Earnings.Rated<Payment.Flat>> units) {
        long count = measurable(units);
        long forgone = forgone(earnings, rule);
        long decided =
                units.stream().filter(rated -> rated.unit().status().isKnown()).count();
        List<Explanation> remarks = new ArrayList<>();
        if (forgone > 0) {
            remarks.add(Explanation.remark(Message.of("reward.prorated", forgone, count + forgone)));
        }
        if (decided < count || count == 0) {
            remarks.add(Explanation.remark(Message.of("reward.accrued", decided, count)));
        }
        return Explanation.of(
                Message.of("reward.flat", rule.clause(), new Argument.Roubles(rule.sum())),
                count == 0 ? BigDecimal.ZERO : part(rule, decided, count + forgone),
                remarks);
    }

    /** A date has its own version's sum, if that was daily too. */
    public static BigDecimal forDay(Payment.Flat rule, Payment.Flat rates) {
        return rates.daily() ? rates.sum() : rule.sum();
    }

    private static Explanation daily(Earnings earnings, Payment.Flat rule, List<Earnings.Rated<Payment.Flat>> units) {
        return Explanation.sum(
                Message.of("reward.flat-daily", rule.clause(), new Argument.Roubles(rule.sum())),
                Earnings.days(units).stream()
                        .filter(day -> day.get(0).unit().status() != Status.UPCOMING)
                        .map(day -> earnings.day(
                                day,
                                Optional.empty(),
                                Status.MET.label(),
                                forDay(rule, day.get(0).rates())))
                        .toList());
    }

    private static BigDecimal part(Payment.Flat rule, long units, long of) {
        return Exact.divide(rule.sum().multiply(BigDecimal.valueOf(units)), of);
    }

    private static long measurable(List<Earnings.Rated<Payment.Flat>> units) {
        return units.stream()
                .filter(rated -> rated.unit().status() != Status.NOT_MEASURABLE)
                .count();
    }

    private static long forgone(Earnings earnings, Payment.Flat rule) {
        return earnings.forgone(Payment.Flat.class, rule::equals);
    }
}
