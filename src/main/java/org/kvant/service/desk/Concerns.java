package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.kvant.program.MissRule;
import org.kvant.program.Payment;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCounter;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.QuorumMonth;
import org.kvant.reward.RewardLine;
import org.kvant.reward.Shortfall;
import org.kvant.reward.projection.Forecast;
import org.kvant.text.Message;

/** Finds what needs a participant's attention. Instruments that fall together make one concern. */
record Concerns(Desk desk, ParticipantMonth month, Forecast forecast, Rewards rewards) {
    private static final double WORRYING_CHANCE = 0.2;

    List<Concern> find() {
        List<Concern> concerns = new ArrayList<>();
        QuorumMonth quorum = month.quorum();
        if (quorum != null) {
            ofQuorum(quorum).ifPresent(concerns::add);
        }
        Set<String> seen = new HashSet<>();
        for (InstrumentMonth instrument : month.instruments()) {
            ofVolume(instrument).ifPresent(concerns::add);
            MissRule rule = instrument.terms().misses();
            if (rule != null && !seen.contains(instrument.code())) {
                List<String> group = rule.groupOf(instrument.code()).stream()
                        .filter(code -> month.instrument(code).isPresent())
                        .toList();
                seen.addAll(group);
                ofGroup(instrument, rule, group).ifPresent(concerns::add);
            }
        }
        return concerns;
    }

    private Optional<Concern> ofQuorum(QuorumMonth quorum) {
        List<String> all =
                month.instruments().stream().map(InstrumentMonth::code).toList();
        if (quorum.left() < 0) {
            Message text = Message.of(
                    "desk.concern-month-lost", quorum.datesMet(), quorum.days().size(), quorum.datesNeeded());
            return Optional.of(new Concern(Concern.Kind.LOST, month.id(), null, text, all, 1.0, forfeited(all)));
        }
        double chance = forecast.instruments().stream()
                .mapToDouble(Forecast.Outlook::lossChance)
                .min()
                .orElse(0);
        boolean undecided = quorum.datesMet() < quorum.datesNeeded();
        boolean anyFailed =
                quorum.days().values().stream().anyMatch(day -> day.status().isMiss());
        if (!undecided || !anyFailed || (quorum.left() > 1 && chance < WORRYING_CHANCE)) {
            return Optional.empty();
        }
        Message text = Message.of("desk.concern-quorum", quorum.left());
        return Optional.of(new Concern(Concern.Kind.AT_RISK, month.id(), null, text, all, chance, atStake(all)));
    }

    private Optional<Concern> ofGroup(InstrumentMonth instrument, MissRule rule, List<String> group) {
        double chance = outlook(instrument.code()).lossChance();
        Predicate<MissCounter> worrying = counter -> counter.exceeded()
                || UnitFigures.nearlyOut(counter)
                || (chance >= WORRYING_CHANCE && counter.used() > 0 && counter.left() < counter.datesOpen());
        Concern.Kind risk =
                rule.voids() == MissRule.Voids.QUANTUM ? Concern.Kind.QUANTUM_AT_RISK : Concern.Kind.AT_RISK;
        return UnitFigures.tightest(month.countersOver(instrument).stream().filter(worrying))
                .map(counter -> new Concern(
                        counter.exceeded() ? Concern.Kind.LOST : risk,
                        month.id(),
                        counter.instrument(),
                        text(counter),
                        group,
                        chance,
                        counter.exceeded() ? forfeited(group) : atStake(group)));
    }

    private Optional<Concern> ofVolume(InstrumentMonth instrument) {
        long needed = instrument.terms().payments(Payment.FixedSum.class).stream()
                .filter(payment -> payment.scope().covers(instrument.code()))
                .mapToLong(payment -> Objects.requireNonNullElse(payment.minVolume(), 0L))
                .max()
                .orElse(0);
        long known = instrument.units().stream()
                .filter(unit -> !unit.status().isOpen())
                .count();
        if (instrument.totalVolume() * instrument.units().size() >= needed * known) {
            return Optional.empty();
        }
        InstrumentMonth enough = new InstrumentMonth(
                instrument.instrument(),
                instrument.terms(),
                instrument.units(),
                instrument.counters(),
                Map.of(instrument.units().get(0).date(), needed));
        BigDecimal withheld = pay(enough).subtract(pay(instrument));
        Message text = Message.of("desk.concern-volume", instrument.code(), instrument.totalVolume(), needed);
        return withheld.signum() > 0
                ? Optional.of(new Concern(
                        Concern.Kind.SHORT_OF_VOLUME, month.id(), instrument.code(), text, List.of(), null, withheld))
                : Optional.empty();
    }

    private BigDecimal pay(InstrumentMonth instrument) {
        return Exact.sum(desk.result().lines(month, instrument), RewardLine::amount);
    }

    private static Message text(MissCounter counter) {
        Integer expiry = counter.expiry();
        Message where = expiry == null || expiry == 1
                ? Message.of("reward.counter", counter.instrument(), counter.quantum())
                : Message.of("reward.counter-of-expiry", counter.instrument(), counter.quantum(), expiry);
        if (counter.exceeded()) {
            return Message.of("desk.concern-lost", where, counter.used(), counter.allowed());
        }
        return counter.left() == 0
                ? Message.of("desk.concern-last", where)
                : Message.of("desk.concern-left", where, counter.left());
    }

    private BigDecimal atStake(List<String> instruments) {
        return Exact.sum(instruments, code -> outlook(code).atStake());
    }

    /** While dates are open the forecast tells what the loss takes; afterwards, the money left on the table does. */
    private BigDecimal forfeited(List<String> instruments) {
        if (month.units().anyMatch(unit -> unit.status().isOpen())) {
            return atStake(instruments)
                    .subtract(Exact.sum(
                            instruments, code -> Exact.sum(outlook(code).lines(), Forecast.Line::expected)));
        }
        Message voided = Message.of("reward.cause-voided");
        return rewards.shortfalls(desk, month).stream()
                .filter(shortfall -> instruments.contains(shortfall.instrument()))
                .flatMap(shortfall -> shortfall.parts().stream())
                .filter(part -> part.cause().equals(voided))
                .map(Shortfall.Part::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Forecast.Outlook outlook(String instrument) {
        return forecast.instrument(instrument).orElseThrow();
    }
}
