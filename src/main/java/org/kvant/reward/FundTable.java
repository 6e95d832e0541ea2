package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.kvant.program.Payment;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** One fund with everyone who is obliged under it. A share that can still change has earned nothing yet. */
public record FundTable(Payment.Fund rule, Map<String, Stake> stakes) {
    /**
     * A participant's claim.
     *
     * @param byDate the passive volume of its met obligations that are still paid for, without trades with participants
     * @param unitsOpen the units that a report can still add to, beside those that are known and those of them that count
     */
    public record Stake(Map<LocalDate, Long> byDate, int unitsOpen, int unitsKnown, int unitsCounted) {
        public long volume() {
            return byDate.values().stream().mapToLong(Long::longValue).sum();
        }
    }

    static List<FundTable> of(List<Earnings> field, MatchedVolumes matched) {
        Map<Payment.Fund, Map<String, Stake>> funds = new LinkedHashMap<>();
        for (Earnings earnings : field) {
            earnings.blocks(Payment.Fund.class)
                    .forEach((rule, units) -> funds.computeIfAbsent(rule, key -> new HashMap<>())
                            .put(
                                    earnings.month().id(),
                                    stake(
                                            earnings.month(),
                                            units.stream()
                                                    .map(Earnings.Rated::unit)
                                                    .toList(),
                                            matched)));
        }
        return funds.entrySet().stream()
                .map(fund -> new FundTable(fund.getKey(), fund.getValue()))
                .toList();
    }

    private static Stake stake(ParticipantMonth month, List<Unit> units, MatchedVolumes matched) {
        Map<LocalDate, Long> byDate = new TreeMap<>();
        int open = 0;
        int known = 0;
        int counted = 0;
        for (Unit unit : units) {
            InstrumentMonth instrument = month.instrument(unit.instrument()).orElseThrow();
            if (month.whyLost(instrument, unit.quantum()).isPresent()) {
                continue;
            }
            open += unit.status().isOpen() ? 1 : 0;
            known += unit.status().isKnown() ? 1 : 0;
            if (unit.status() == Status.MET
                    && new Earnings(month, instrument).outOfQuorum(unit.date()).isEmpty()) {
                counted++;
                byDate.merge(unit.date(), matched.netPassive(month.id(), unit), Long::sum);
            }
        }
        return new Stake(byDate, open, known, counted);
    }

    public boolean provisional() {
        return stakes.values().stream().anyMatch(stake -> stake.unitsOpen() > 0);
    }

    /** As the volumes stand. */
    public BigDecimal share(String participant) {
        Stake stake = stakes.get(participant);
        if (stake == null || stake.volume() == 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal share = Exact.divide(rule.sum().multiply(BigDecimal.valueOf(stake.volume())), totalVolume());
        return rule.cap() == null ? share : share.min(rule.cap());
    }

    /** Empty for one who is not obliged under it. */
    Optional<Explanation> explain(String participant) {
        return Optional.ofNullable(stakes.get(participant)).map(stake -> {
            Message formula =
                    Message.of("reward.fund-share", new Argument.Roubles(rule.sum()), stake.volume(), totalVolume());
            Message text = stake.volume() == 0
                    ? Message.of("reward.fund-no-volume", rule.clause())
                    : Message.of(
                            "reward.fund",
                            rule.clause(),
                            rule.cap() == null
                                    ? formula
                                    : Message.of("reward.least", formula, new Argument.Roubles(rule.cap())));
            List<Explanation> dates = stake.byDate().entrySet().stream()
                    .filter(date -> date.getValue() > 0)
                    .map(date -> Explanation.remark(Message.of("reward.on-date", date.getKey(), date.getValue())))
                    .toList();
            return provisional()
                    ? Explanation.of(
                            Message.of("reward.fund-so-far", text, new Argument.Roubles(share(participant))),
                            BigDecimal.ZERO,
                            dates)
                    : Explanation.of(text, share(participant), dates);
        });
    }

    private long totalVolume() {
        return stakes.values().stream().mapToLong(Stake::volume).sum();
    }
}
