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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.text.Message;

/**
 * What the payments made per unit have in common: which units a payment covers, and which of them earn.
 *
 * @param instrument the payee: one instrument with the payments made for each, or the whole with those per program
 */
public record Earnings(ParticipantMonth month, InstrumentMonth instrument) {
    /** A unit with the payment of its own date's version, whose rates apply to it. */
    public record Rated<P extends Payment>(Unit unit, P rates) {}

    private record Served(String instrument, int quantum) {}

    /** The units of each payment of a kind, keyed by the payment as it stands in the month's terms. */
    public <P extends Payment> Map<P, List<Rated<P>>> blocks(Class<P> kind) {
        Map<P, List<Rated<P>>> blocks = new LinkedHashMap<>();
        // A payment is costly to hash, and a month has thousands of units.
        IdentityHashMap<P, List<Rated<P>>> seen = new IdentityHashMap<>();
        for (InstrumentMonth part : parts()) {
            for (Unit unit : part.units()) {
                covering(unit.program(), kind, unit.row()).ifPresent(rates -> {
                    P rule = rule(part.terms(), kind, unit.row(), rates);
                    if (rule.perProgram() == instrument.isWhole()) {
                        seen.computeIfAbsent(rule, block -> blocks.computeIfAbsent(block, key -> new ArrayList<>()))
                                .add(new Rated<>(unit, rates));
                    }
                });
            }
        }
        return blocks;
    }

    /** How many units of a block the enrolment leaves out, in a program that prorates. */
    public <P extends Payment> long forgone(Class<P> kind, Predicate<P> block) {
        return month.background().forgone().stream()
                .filter(obligation ->
                        instrument.isWhole() || obligation.instrument().equals(instrument.code()))
                .flatMap(obligation -> covering(obligation.program(), kind, obligation.row())
                        .map(rates -> rule(instrument.terms(), kind, obligation.row(), rates))
                        .stream())
                .filter(block)
                .count();
    }

    /** The instruments that the payee is made of. */
    public List<InstrumentMonth> parts() {
        return instrument.isWhole() ? month.instruments() : List.of(instrument);
    }

    /** The units of a block, a date at a time. */
    public static <P extends Payment> List<List<Rated<P>>> days(List<Rated<P>> block) {
        return List.copyOf(block.stream()
                .collect(Collectors.groupingBy(rated -> rated.unit().date(), TreeMap::new, Collectors.toList()))
                .values());
    }

    /** An instrument that has left a payment per program stays in its one sum or cap, and does not earn a second. */
    private <P extends Payment> P rule(Program terms, Class<P> kind, Row row, P rates) {
        P rule = covering(terms, kind, row).orElse(rates);
        if (!rule.perProgram()) {
            return rule;
        }
        return covering(month.program(), kind, row)
                .filter(Payment::perProgram)
                .or(() -> month.program().payments(kind).stream()
                        .filter(last -> last.perProgram() && last.clause().equals(rule.clause()))
                        .findFirst())
                .orElse(rule);
    }

    private static <P extends Payment> Optional<P> covering(Program program, Class<P> kind, Row row) {
        for (Payment payment : program.payments()) {
            if (kind.isInstance(payment) && payment.scope().covers(row)) {
                return Optional.of(kind.cast(payment));
            }
        }
        return Optional.empty();
    }

    <P extends Payment> List<Explanation> steps(List<Rated<P>> units, Function<Rated<P>, Explanation> earned) {
        return steps(units, earned, part -> Optional.empty());
    }

    /**
     * One step per date, with one beneath it per unit; for the whole, beneath a step per instrument. Dates still to come
     * are left out.
     *
     * @param barred why an instrument of the whole earns nothing, besides not being rendered
     */
    <P extends Payment> List<Explanation> steps(
            List<Rated<P>> units,
            Function<Rated<P>, Explanation> earned,
            Function<Earnings, Optional<Message>> barred) {
        if (!instrument.isWhole()) {
            return byDate(units, earned, null);
        }
        Map<String, List<Rated<P>>> byInstrument = units.stream()
                .collect(Collectors.groupingBy(rated -> rated.unit().instrument()));
        List<Explanation> steps = new ArrayList<>();
        for (InstrumentMonth part : parts()) {
            List<Rated<P>> own = byInstrument.get(part.code());
            if (own != null) {
                Earnings earnings = new Earnings(month, part);
                Explanation sum = Explanation.sum(
                        Message.of("terms.plain", part.code()), earnings.byDate(own, earned, part.code()));
                steps.add(month.notRendered(part)
                        .map(why -> Message.of("reward.not-rendered", why))
                        .or(() -> barred.apply(earnings))
                        .map(why -> Explanation.voided(why, sum))
                        .orElse(sum));
            }
        }
        return steps;
    }

    private <P extends Payment> List<Explanation> byDate(
            List<Rated<P>> units, Function<Rated<P>, Explanation> earned, @Nullable String named) {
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
                            new Explanation.Subject(unit.date(), unit.quantum(), unit.expiry(), named)));
        }
        return dates.entrySet().stream()
                .map(entry -> date(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** One step for all the units of a date, which is worth the sum if the date is met. */
    <P extends Payment> Explanation day(List<Rated<P>> day, Optional<Message> barred, Message formula, BigDecimal sum) {
        Unit first = day.get(0).unit();
        Explanation.Subject subject = new Explanation.Subject(
                first.date(), first.quantum(), first.expiry(), instrument.isWhole() ? first.instrument() : null);
        Optional<Status> unknown = day.stream()
                .map(rated -> rated.unit().status())
                .filter(status -> !status.isKnown())
                .findFirst();
        if (unknown.isPresent()) {
            return new Explanation(
                    Message.of("reward.on-date", first.date(), unknown.get().label()), null, List.of(), subject);
        }
        Optional<Message> why = unmet(day).or(() -> barred);
        return new Explanation(
                Message.of("reward.on-date", first.date(), why.orElse(formula)),
                why.isPresent() ? BigDecimal.ZERO : sum,
                List.of(),
                subject);
    }

    /** Why a date is not met, if it is not. For the whole, a quorum says how many instruments that takes. */
    <P extends Payment> Optional<Message> unmet(List<Rated<P>> day) {
        boolean byQuorum = instrument.isWhole() && month.quorum() != null;
        return byQuorum || day.stream().allMatch(rated -> rated.unit().status() == Status.MET)
                ? outOfQuorum(day.get(0).unit().date())
                : Optional.of(Message.of(instrument.isWhole() ? "reward.date-not-met" : "reward.instrument-not-met"));
    }

    /** Why a sum that needs all these units served is not paid. One instrument's own loss is its line's to tell. */
    <P extends Payment> Optional<Message> unserved(List<Rated<P>> units) {
        return units.stream()
                .map(rated -> new Served(rated.unit().instrument(), rated.unit().quantum()))
                .distinct()
                .flatMap(served -> (instrument.isWhole()
                                ? month.whyLost(
                                        month.instrument(served.instrument()).orElseThrow(), served.quantum())
                                : month.notServed(instrument, served.quantum()))
                        .stream())
                .findFirst();
    }

    Optional<Message> outOfQuorum(LocalDate date) {
        QuorumMonth quorum = month.quorum();
        QuorumMonth.Day day = quorum == null ? null : quorum.days().get(date);
        if (quorum == null
                || day == null
                || (instrument.isWhole() ? day.status() == Status.MET : quorum.earns(instrument.code(), date))) {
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
