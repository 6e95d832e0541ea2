package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.program.Instrument;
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
    List<Concern> find() {
        return Stream.concat(
                        Threat.of(month, forecast).stream().map(this::of),
                        month.instruments().stream().flatMap(instrument -> ofVolume(instrument).stream()))
                .toList();
    }

    private Concern of(Threat threat) {
        MissCounter counter = threat.counter();
        return new Concern(
                kind(threat),
                month.id(),
                counter == null ? null : counter.instrument(),
                counter == null ? text(Objects.requireNonNull(month.quorum())) : text(counter),
                threat.falling(),
                threat.chance(),
                threat.lost() ? forfeited(threat.falling()) : atStake(threat.falling()));
    }

    private Concern.Kind kind(Threat threat) {
        if (threat.lost()) {
            return Concern.Kind.LOST;
        }
        MissRule rule =
                month.instrument(threat.falling().get(0)).orElseThrow().terms().misses();
        return threat.counter() != null && rule != null && rule.voids() == MissRule.Voids.QUANTUM
                ? Concern.Kind.QUANTUM_AT_RISK
                : Concern.Kind.AT_RISK;
    }

    private static Message text(QuorumMonth quorum) {
        return quorum.left() < 0
                ? Message.of(
                        "desk.concern-month-lost",
                        quorum.datesMet(),
                        quorum.days().size(),
                        quorum.datesNeeded())
                : Message.of("desk.concern-quorum", quorum.left());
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
        return Exact.sum(desk.result().linesReached(month, instrument), RewardLine::amount);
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
                .filter(shortfall -> instruments.contains(shortfall.instrument())
                        || shortfall.instrument().equals(Instrument.WHOLE))
                .flatMap(shortfall -> shortfall.parts().stream())
                .filter(part -> part.cause().equals(voided))
                .map(Shortfall.Part::amount)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Forecast.Outlook outlook(String instrument) {
        return forecast.instrument(instrument).orElseThrow();
    }
}
