package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Payment;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Shares a daily sum among one program's participants who met the instrument that day. */
public final class Pools {
    private record Pot(String instrument, LocalDate date, Payment.Pool rule) {}

    private final List<ParticipantMonth> months;
    private @Nullable Map<Pot, Set<String>> counted;

    Pools(List<ParticipantMonth> months) {
        this.months = months;
    }

    /** Counted when first needed, for most programs have no pool. */
    private synchronized Map<Pot, Set<String>> sharers() {
        if (counted == null) {
            counted = count();
        }
        return counted;
    }

    /** Those whose month is later lost still count among the sharers. */
    private Map<Pot, Set<String>> count() {
        Map<Pot, Set<String>> sharers = new HashMap<>();
        for (ParticipantMonth month : months) {
            for (InstrumentMonth instrument : month.payees()) {
                Earnings earnings = new Earnings(month, instrument);
                for (List<Earnings.Rated<Payment.Pool>> block :
                        earnings.blocks(Payment.Pool.class).values()) {
                    for (List<Earnings.Rated<Payment.Pool>> day : Earnings.days(block)) {
                        if (earnings.unmet(day).isEmpty()) {
                            sharers.computeIfAbsent(pot(earnings, day.get(0)), pot -> new HashSet<>())
                                    .add(month.id());
                        }
                    }
                }
            }
        }
        return sharers;
    }

    /** How many share the pot of a unit's date if the participant is among them. */
    public int sharersWith(Earnings earnings, Earnings.Rated<Payment.Pool> rated) {
        Set<String> met = sharers().getOrDefault(pot(earnings, rated), Set.of());
        return met.size() + (met.contains(earnings.month().id()) ? 0 : 1);
    }

    public static BigDecimal share(Payment.Pool rates, int sharers) {
        BigDecimal share = Exact.divide(rates.sum(), sharers);
        return rates.cap() == null ? share : share.min(rates.cap());
    }

    List<Explanation> of(Earnings earnings) {
        List<Explanation> blocks = new ArrayList<>();
        earnings.blocks(Payment.Pool.class)
                .forEach((rule, block) -> blocks.add(Explanation.sum(
                        Message.of("reward.pool", rule.clause(), formula(rule, "N")),
                        Earnings.days(block).stream()
                                .filter(day -> day.get(0).unit().status() != Status.UPCOMING)
                                .map(day -> day(earnings, day))
                                .toList())));
        return blocks;
    }

    private Explanation day(Earnings earnings, List<Earnings.Rated<Payment.Pool>> day) {
        int count = sharersWith(earnings, day.get(0));
        Payment.Pool rates = day.get(0).rates();
        return earnings.day(day, earnings.unserved(day), formula(rates, count), share(rates, count));
    }

    private static Message formula(Payment.Pool rates, Object sharers) {
        Message divided = Message.of("reward.divided", new Argument.Roubles(rates.sum()), sharers);
        return rates.cap() == null ? divided : Message.of("reward.least", divided, new Argument.Roubles(rates.cap()));
    }

    private static Pot pot(Earnings earnings, Earnings.Rated<Payment.Pool> rated) {
        return new Pot(earnings.instrument().code(), rated.unit().date(), rated.rates());
    }
}
