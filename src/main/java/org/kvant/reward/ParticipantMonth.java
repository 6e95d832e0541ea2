package org.kvant.reward;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        List<LocalDate> datesWithoutTrades,
        Background background) {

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
        Background background = Background.of(exchange, participant, program, month);
        List<InstrumentMonth> instruments = units.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .map(entry -> InstrumentMonth.of(
                        program,
                        List.copyOf(entry.getValue()),
                        volumes.getOrDefault(entry.getKey(), Map.of()),
                        background))
                .toList();
        return of(participant, program, instruments, List.copyOf(withoutTrades), background);
    }

    static ParticipantMonth of(
            Participant participant,
            Program program,
            List<InstrumentMonth> instruments,
            List<LocalDate> withoutTrades,
            Background background) {
        QuorumMonth quorum = program.quorum() == null ? null : QuorumMonth.of(program.quorum(), instruments);
        return new ParticipantMonth(participant, program, instruments, quorum, withoutTrades, background);
    }

    public String id() {
        return participant.id();
    }

    /** All that can have a reward line: the instruments, and after them the {@link #whole} if there is one. */
    public List<InstrumentMonth> payees() {
        return Stream.concat(instruments.stream(), whole().stream()).toList();
    }

    /** All the instruments as one, with no counters of its own, where any payment is per program. */
    public Optional<InstrumentMonth> whole() {
        if (instruments.isEmpty() || !paysAsWhole()) {
            return Optional.empty();
        }
        Map<LocalDate, Long> volume = new TreeMap<>();
        instruments.forEach(each -> each.volume().forEach((date, traded) -> volume.merge(date, traded, Long::sum)));
        return Optional.of(new InstrumentMonth(
                Instrument.whole(instruments.get(0).instrument().kind()),
                program,
                units().sorted(Comparator.comparing(Unit::date)).toList(),
                List.of(),
                volume));
    }

    private boolean paysAsWhole() {
        Set<Program> versions = Collections.newSetFromMap(new IdentityHashMap<>());
        units().forEach(unit -> versions.add(unit.program()));
        return program.paysAsWhole() || versions.stream().anyMatch(Program::paysAsWhole);
    }

    /** The same month with one instrument's part exchanged. */
    public ParticipantMonth with(InstrumentMonth changed) {
        return new ParticipantMonth(
                participant,
                program,
                instruments.stream()
                        .map(each -> each.code().equals(changed.code()) ? changed : each)
                        .toList(),
                quorum,
                datesWithoutTrades,
                background);
    }

    /** Without the instruments that cannot bear on this one's places, so that going back date by date is cheap. */
    public ParticipantMonth narrowedTo(InstrumentMonth instrument) {
        MissRule rule = instrument.terms().misses();
        if (rule == null || quorum != null || instrument.isWhole()) {
            return this;
        }
        List<InstrumentMonth> group = rule.groupOf(instrument.code()).stream()
                .flatMap(code -> instrument(code).stream())
                .toList();
        return new ParticipantMonth(participant, program, group, null, List.of(), background);
    }

    /** Any of the {@link #payees}. */
    public Optional<InstrumentMonth> instrument(String code) {
        for (InstrumentMonth instrument : instruments) {
            if (instrument.code().equals(code)) {
                return Optional.of(instrument);
            }
        }
        return code.equals(Instrument.WHOLE) ? whole() : Optional.empty();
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
        if (instrument.isWhole()) {
            return instruments.stream().allMatch(each -> notRendered(each).isPresent())
                    ? notRendered(instruments.get(0))
                    : Optional.empty();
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
        List<String> group = rule == null || instrument.isWhole() ? List.of() : rule.groupOf(instrument.code());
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
                datesWithoutTrades.stream().filter(horizon::sees).toList(),
                background);
    }

    /** As if every known unit had earned a full score with the same trades. */
    ParticipantMonth perfect() {
        return of(
                participant,
                program,
                instruments.stream().map(each -> each.perfect(background)).toList(),
                datesWithoutTrades,
                background);
    }

    /** The same scores, as if no allowance and no month quorum could void them. */
    ParticipantMonth forgiven() {
        List<InstrumentMonth> uncounted = instruments.stream()
                .map(of -> new InstrumentMonth(of.instrument(), of.terms(), of.units(), List.of(), of.volume()))
                .toList();
        QuorumMonth daysOnly = quorum == null ? null : new QuorumMonth(quorum.rule(), quorum.days(), 0);
        return new ParticipantMonth(participant, program, uncounted, daysOnly, datesWithoutTrades, background);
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
