package org.kvant.reward;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Exchange;
import org.kvant.program.Instrument;
import org.kvant.program.MissRule;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.replay.FirmDay;
import org.kvant.replay.ParticipantDay;
import org.kvant.text.Message;

/**
 * One participant's compliance in a month: all that follows from its own reports alone.
 *
 * @param program the version in force on the month's last day
 * @param instruments those with an obligation, in the program's order
 * @param datesWithoutTrades dates whose order log shows fills that no trade report covers
 */
public record ParticipantMonth(
        Participant participant,
        Program program,
        List<InstrumentMonth> instruments,
        @Nullable QuorumMonth quorum,
        List<LocalDate> datesWithoutTrades) {

    /** Takes the stored dates of the participant's firm. */
    public static ParticipantMonth of(
            Exchange exchange,
            Participant participant,
            YearMonth month,
            Horizon horizon,
            Map<LocalDate, FirmDay> days) {
        Program program = exchange.programs().nearest(participant.program(), month.atEndOfMonth());
        Map<String, List<Unit>> units = new LinkedHashMap<>();
        program.instruments().stream().map(Instrument::code).forEach(code -> units.put(code, new ArrayList<>()));
        Map<String, Map<LocalDate, Long>> volumes = new HashMap<>();
        List<LocalDate> withoutTrades = new ArrayList<>();
        for (LocalDate date : exchange.market().calendar().datesOf(month)) {
            FirmDay day = horizon.sees(date) && participant.enrolledOn(date) ? days.get(date) : null;
            for (Unit unit : Units.of(participant, exchange.obligations().of(participant, date), day, horizon)) {
                boolean excused =
                        unit.status().isMiss() && exchange.excuses().contains(unit.excuseFor(participant.id()));
                units.computeIfAbsent(unit.instrument(), code -> new ArrayList<>())
                        .add(excused ? unit.excused() : unit);
            }
            Units.current(participant, day).ifPresent(measured -> {
                for (ParticipantDay.Turnover turnover : measured.turnovers()) {
                    volumes.computeIfAbsent(turnover.instrument(), code -> new TreeMap<>())
                            .put(date, turnover.volume());
                }
                if (measured.tradesMissing()) {
                    withoutTrades.add(date);
                }
            });
        }
        List<InstrumentMonth> instruments = units.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> InstrumentMonth.of(
                        program, List.copyOf(entry.getValue()), volumes.getOrDefault(entry.getKey(), Map.of())))
                .toList();
        return of(participant, program, instruments, List.copyOf(withoutTrades));
    }

    private static ParticipantMonth of(
            Participant participant,
            Program program,
            List<InstrumentMonth> instruments,
            List<LocalDate> withoutTrades) {
        QuorumMonth quorum = program.quorum() == null ? null : QuorumMonth.of(program.quorum(), instruments);
        return new ParticipantMonth(participant, program, instruments, quorum, withoutTrades);
    }

    public String id() {
        return participant.id();
    }

    public Optional<InstrumentMonth> instrument(String code) {
        return instruments.stream()
                .filter(instrument -> instrument.code().equals(code))
                .findFirst();
    }

    public Stream<Unit> units() {
        return instruments.stream().flatMap(instrument -> instrument.units().stream());
    }

    public Stream<Outcome> outcomes() {
        return units().flatMap(unit -> unit.outcomes().stream());
    }

    /** In order. */
    public List<LocalDate> datesWith(Predicate<Status> status) {
        return outcomes()
                .filter(outcome -> status.test(outcome.status()))
                .map(outcome -> outcome.obligation().date())
                .distinct()
                .sorted()
                .toList();
    }

    /** Why the instrument's services count as not rendered, if they do. It then pays nothing at all. */
    public Optional<Message> notRendered(InstrumentMonth instrument) {
        if (quorum != null && quorum.left() < 0) {
            return Optional.of(Message.of(
                    "reward.month-quorum",
                    quorum.datesMet(),
                    quorum.days().size(),
                    quorum.datesNeeded(),
                    quorum.rule().clause()));
        }
        MissRule rule = instrument.terms().misses();
        if (rule == null) {
            return Optional.empty();
        }
        if (rule.voids() == MissRule.Voids.QUANTUM) {
            List<Optional<Message>> quanta = instrument.counters().stream()
                    .map(counter -> notServed(instrument, counter.quantum()))
                    .toList();
            return !quanta.isEmpty() && quanta.stream().allMatch(Optional::isPresent)
                    ? quanta.get(0)
                    : Optional.empty();
        }
        return exceeded(instrument, rule, counter -> true);
    }

    /** Why one quantum of the instrument earns nothing, in a program whose misses void a quantum at a time. */
    public Optional<Message> notServed(InstrumentMonth instrument, int quantum) {
        MissRule rule = instrument.terms().misses();
        return rule == null || rule.voids() != MissRule.Voids.QUANTUM
                ? Optional.empty()
                : exceeded(instrument, rule, counter -> counter.quantum() == quantum);
    }

    /** Why the instrument, or else a quantum of it, pays nothing. */
    public Optional<Message> whyLost(InstrumentMonth instrument) {
        return notRendered(instrument)
                .or(() -> instrument.counters().stream()
                        .flatMap(counter -> notServed(instrument, counter.quantum()).stream())
                        .findFirst());
    }

    public Optional<Message> whyLost(InstrumentMonth instrument, int quantum) {
        return notRendered(instrument).or(() -> notServed(instrument, quantum));
    }

    /** The counters that can void the instrument: its own, and those of the instruments it falls together with. */
    public List<MissCounter> countersOver(InstrumentMonth instrument) {
        MissRule rule = instrument.terms().misses();
        List<String> group = rule == null ? List.of() : rule.groupOf(instrument.code());
        return group.stream()
                .sorted(Comparator.comparing(code -> !code.equals(instrument.code())))
                .flatMap(code -> instrument(code).stream())
                .map(InstrumentMonth::counters)
                .flatMap(Collection::stream)
                .toList();
    }

    ParticipantMonth asOf(Horizon horizon) {
        List<InstrumentMonth> earlier =
                instruments.stream().map(instrument -> instrument.asOf(horizon)).toList();
        return of(
                participant,
                program,
                earlier,
                datesWithoutTrades.stream().filter(horizon::sees).toList());
    }

    /** As if every known unit had earned a full score with the same trades. */
    ParticipantMonth perfect() {
        return of(
                participant,
                program,
                instruments.stream().map(InstrumentMonth::perfect).toList(),
                datesWithoutTrades);
    }

    /** The same scores, as if no allowance and no month quorum could void them. */
    ParticipantMonth forgiven() {
        List<InstrumentMonth> uncounted = instruments.stream()
                .map(of -> new InstrumentMonth(of.instrument(), of.terms(), of.units(), List.of(), of.volume()))
                .toList();
        QuorumMonth daysOnly = quorum == null ? null : new QuorumMonth(quorum.rule(), quorum.days(), 0);
        return new ParticipantMonth(participant, program, uncounted, daysOnly, datesWithoutTrades);
    }

    private Optional<Message> exceeded(InstrumentMonth instrument, MissRule rule, Predicate<MissCounter> relevant) {
        return countersOver(instrument).stream()
                .filter(relevant)
                .filter(MissCounter::exceeded)
                .findFirst()
                .map(counter -> {
                    Message where = counter.expiry() == null
                            ? Message.of("reward.counter", counter.instrument(), counter.quantum())
                            : Message.of(
                                    "reward.counter-of-expiry",
                                    counter.instrument(),
                                    counter.quantum(),
                                    counter.expiry());
                    Message why = Message.of(
                            "reward.too-many-misses", where, counter.used(), counter.allowed(), rule.clause());
                    return counter.instrument().equals(instrument.code()) ? why : Message.of("reward.falls-with", why);
                });
    }
}
