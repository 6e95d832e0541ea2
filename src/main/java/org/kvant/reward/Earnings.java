package org.kvant.reward;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.text.Message;

/** What the payments made per unit have in common: which units a payment covers, and which of them earn. */
public record Earnings(ParticipantMonth month, InstrumentMonth instrument) {
    /** A unit with the payment of its own date's version, whose rates apply to it. */
    public record Rated<P extends Payment>(Unit unit, P rates) {}

    /** The units of each payment of a kind, keyed by the payment as it stands in the month's terms. */
    public <P extends Payment> Map<P, List<Rated<P>>> blocks(Class<P> kind) {
        Map<P, List<Rated<P>>> blocks = new LinkedHashMap<>();
        // A payment is costly to hash, and a month has thousands of units.
        IdentityHashMap<P, List<Rated<P>>> seen = new IdentityHashMap<>();
        for (Unit unit : instrument.units()) {
            covering(unit.program(), kind, unit)
                    .ifPresent(rates -> seen.computeIfAbsent(
                                    covering(instrument.terms(), kind, unit).orElse(rates),
                                    block -> blocks.computeIfAbsent(block, key -> new ArrayList<>()))
                            .add(new Rated<>(unit, rates)));
        }
        return blocks;
    }

    private static <P extends Payment> Optional<P> covering(Program program, Class<P> kind, Unit unit) {
        for (Payment payment : program.payments()) {
            if (kind.isInstance(payment) && payment.scope().covers(unit.row())) {
                return Optional.of(kind.cast(payment));
            }
        }
        return Optional.empty();
    }

    /** One step per date, with one beneath it per unit. Dates still to come are left out. */
    <P extends Payment> List<Explanation> byDate(List<Rated<P>> units, Function<Rated<P>, Explanation> earned) {
        Map<Integer, Optional<Message>> unserved = new TreeMap<>();
        Map<LocalDate, List<Explanation>> dates = new TreeMap<>();
        for (Rated<P> rated : units) {
            Unit unit = rated.unit();
            if (unit.status() == Status.UPCOMING) {
                continue;
            }
            Explanation step;
            if (unit.status().isKnown()) {
                step = unserved.computeIfAbsent(unit.quantum(), quantum -> month.notServed(instrument, quantum))
                        .or(() -> outOfQuorum(unit.date()))
                        .map(why -> Explanation.of(why, BigDecimal.ZERO, List.of()))
                        .orElseGet(() -> earned.apply(rated));
            } else {
                step = Explanation.remark(unit.status().label());
            }
            dates.computeIfAbsent(unit.date(), date -> new ArrayList<>())
                    .add(new Explanation(
                            Message.of("reward.unit", unit.quantum(), unit.label(), step.text()),
                            step.amount(),
                            step.parts(),
                            new Explanation.Subject(unit.date(), unit.quantum(), unit.expiry())));
        }
        return dates.entrySet().stream()
                .map(entry -> date(entry.getKey(), entry.getValue()))
                .toList();
    }

    Optional<Message> outOfQuorum(LocalDate date) {
        QuorumMonth quorum = month.quorum();
        QuorumMonth.Day day = quorum == null ? null : quorum.days().get(date);
        if (quorum == null || day == null || quorum.earns(instrument.code(), date)) {
            return Optional.empty();
        }
        return Optional.of(
                day.status() == Status.MET
                        ? Message.of("reward.instrument-not-met")
                        : Message.of("reward.day-quorum", day.instrumentsMet().size(), day.total(), day.needed()));
    }

    private static Explanation date(LocalDate date, List<Explanation> units) {
        Message text = Message.of("reward.date", date);
        boolean unknown = units.stream().allMatch(unit -> unit.amount() == null);
        return unknown ? new Explanation(text, null, units, null) : Explanation.sum(text, units);
    }
}
