package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.program.Payment;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Shares a daily sum among one program's participants who met the instrument that day. */
public final class Pools {
    private record Pot(String instrument, LocalDate date, Payment.Pool rule) {}

    private final Map<Pot, Set<String>> sharers = new HashMap<>();

    /** Those whose month is later lost still count among the sharers. */
    Pools(List<ParticipantMonth> months) {
        for (ParticipantMonth month : months) {
            for (InstrumentMonth instrument : month.instruments()) {
                Earnings earnings = new Earnings(month, instrument);
                for (List<Earnings.Rated<Payment.Pool>> block :
                        earnings.blocks(Payment.Pool.class).values()) {
                    for (List<Earnings.Rated<Payment.Pool>> day : byDate(block)) {
                        if (unearned(earnings, day).isEmpty()) {
                            sharers.computeIfAbsent(pot(day.get(0)), pot -> new HashSet<>())
                                    .add(month.id());
                        }
                    }
                }
            }
        }
    }

    public static List<List<Earnings.Rated<Payment.Pool>>> byDate(List<Earnings.Rated<Payment.Pool>> block) {
        return List.copyOf(block.stream()
                .collect(Collectors.groupingBy(rated -> rated.unit().date(), TreeMap::new, Collectors.toList()))
                .values());
    }

    /** How many share the pot of a unit's date if the participant is among them. */
    public int sharersWith(String participant, Earnings.Rated<Payment.Pool> rated) {
        Set<String> met = sharers.getOrDefault(pot(rated), Set.of());
        return met.size() + (met.contains(participant) ? 0 : 1);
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
                        byDate(block).stream()
                                .filter(day -> day.get(0).unit().status() != Status.UPCOMING)
                                .map(day -> day(earnings, day))
                                .toList())));
        return blocks;
    }

    private Explanation day(Earnings earnings, List<Earnings.Rated<Payment.Pool>> day) {
        Unit first = day.get(0).unit();
        Explanation.Subject subject = new Explanation.Subject(first.date(), first.quantum(), first.expiry());
        Optional<Unit> unknown = day.stream()
                .map(Earnings.Rated::unit)
                .filter(unit -> !unit.status().isKnown())
                .findFirst();
        if (unknown.isPresent()) {
            return new Explanation(
                    Message.of(
                            "reward.on-date",
                            first.date(),
                            unknown.get().status().label()),
                    null,
                    List.of(),
                    subject);
        }
        Optional<Message> why = unearned(earnings, day)
                .or(() -> day.stream()
                        .flatMap(rated ->
                                earnings
                                        .month()
                                        .notServed(
                                                earnings.instrument(),
                                                rated.unit().quantum())
                                        .stream())
                        .findFirst());
        int count = sharersWith(earnings.month().id(), day.get(0));
        Payment.Pool rates = day.get(0).rates();
        return new Explanation(
                Message.of("reward.on-date", first.date(), why.orElseGet(() -> formula(rates, count))),
                why.isPresent() ? BigDecimal.ZERO : share(rates, count),
                List.of(),
                subject);
    }

    private static Optional<Message> unearned(Earnings earnings, List<Earnings.Rated<Payment.Pool>> day) {
        return day.stream().allMatch(rated -> rated.unit().status() == Status.MET)
                ? earnings.outOfQuorum(day.get(0).unit().date())
                : Optional.of(Message.of("reward.instrument-not-met"));
    }

    private static Message formula(Payment.Pool rates, Object sharers) {
        Message divided = Message.of("reward.divided", new Argument.Roubles(rates.sum()), sharers);
        return rates.cap() == null ? divided : Message.of("reward.least", divided, new Argument.Roubles(rates.cap()));
    }

    private static Pot pot(Earnings.Rated<Payment.Pool> rated) {
        return new Pot(rated.unit().instrument(), rated.unit().date(), rated.rates());
    }
}
