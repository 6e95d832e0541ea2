package org.kvant.service.enrolment;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.Quantum;
import org.kvant.program.Scope;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.access.Firm;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.EnrolmentStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;

/** Enrolments as their readers see them: all for an admin, and its own for a firm. */
public record Roster(Exchanges exchanges, EnrolmentStore store, Firms firms, Clock clock) {
    public enum Stage {
        ACTIVE,
        UPCOMING,
        ENDED;

        public Message label() {
            return Message.of("enrolment.stage." + name().toLowerCase(Locale.ROOT));
        }
    }

    public record Entry(Enrolment enrolment, String firmName, Bilingual programName, Stage stage) {
        public Participant participant() {
            return enrolment.participant();
        }
    }

    /**
     * What one firm can choose from in one program.
     *
     * @param instruments of any version, as are the quanta
     * @param usualStart the first of next month, which needs no warning
     */
    public record Offer(
            Firm firm,
            Program program,
            List<String> accounts,
            List<Instrument> instruments,
            List<Quantum> quanta,
            LocalDate usualStart) {}

    /** By firm and program, the running ones first. */
    public List<Entry> list(Actor actor) {
        Map<String, String> names = firms.list(actor).stream().collect(Collectors.toMap(Firm::id, Firm::name));
        Programs programs = exchanges.current().programs();
        LocalDate today = MoscowTime.today(clock);
        return store.all().stream()
                .filter(enrolment -> actor.sees(enrolment.participant().firm()))
                .map(enrolment -> {
                    Participant of = enrolment.participant();
                    return new Entry(
                            enrolment,
                            names.getOrDefault(of.firm(), of.firm()),
                            name(programs, of.program()),
                            stage(of, today));
                })
                .sorted(Comparator.comparing(Entry::firmName, String.CASE_INSENSITIVE_ORDER)
                        .thenComparing(Entry::stage)
                        .thenComparing(entry -> entry.participant().program()))
                .toList();
    }

    public Entry get(Actor actor, String id) {
        return list(actor).stream()
                .filter(entry -> entry.participant().id().equals(id))
                .findFirst()
                .orElseThrow(NotFound::new);
    }

    public List<Program> programs() {
        Programs programs = exchanges.current().programs();
        return programs.ids().stream()
                .map(id -> programs.nearest(id, MoscowTime.today(clock)))
                .toList();
    }

    public Offer offer(Actor actor, String firm, String program) {
        Programs programs = exchanges.current().programs();
        if (programs.versions(program).isEmpty()) {
            throw new NotFound();
        }
        Map<String, Instrument> instruments = new TreeMap<>();
        Map<Integer, Quantum> quanta = new TreeMap<>();
        for (ProgramVersion version : programs.versions(program)) {
            version.program().instruments().forEach(instrument -> instruments.put(instrument.code(), instrument));
            version.program().rows().forEach(row -> quanta.put(row.quantum().number(), row.quantum()));
        }
        LocalDate start = usualStart();
        return new Offer(
                firms.get(actor, firm),
                programs.nearest(program, start),
                firms.accounts(actor, firm),
                List.copyOf(instruments.values()),
                List.copyOf(quanta.values()),
                start);
    }

    public List<Message> warnings(Participant participant) {
        Exchange exchange = exchanges.current();
        return exchange.programs().versions(participant.program()).isEmpty()
                ? List.of()
                : Stream.concat(
                                Proration.warnings(participant, exchange).stream(),
                                new Forfeits(
                                                exchange.programs().nearest(participant.program(), participant.from()),
                                                new Scope(participant.instruments(), participant.quanta(), List.of()))
                                        .all().stream())
                        .toList();
    }

    /** Of a choice that is still being made, under the terms of next month. */
    public List<Message> forfeits(String program, Scope choice) {
        Programs programs = exchanges.current().programs();
        if (programs.versions(program).isEmpty()) {
            throw new NotFound();
        }
        return new Forfeits(programs.nearest(program, usualStart()), choice).all();
    }

    private LocalDate usualStart() {
        return YearMonth.from(MoscowTime.today(clock)).plusMonths(1).atDay(1);
    }

    /** A new program is gone again if its only version is withdrawn. */
    Bilingual name(Programs programs, String id) {
        return programs.versions(id).isEmpty()
                ? new Bilingual(id, id)
                : programs.nearest(id, MoscowTime.today(clock)).name();
    }

    private static Stage stage(Participant participant, LocalDate today) {
        if (participant.enrolledOn(today)) {
            return Stage.ACTIVE;
        }
        return participant.from().isAfter(today) ? Stage.UPCOMING : Stage.ENDED;
    }
}
