package org.kvant.program;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kvant.text.Message;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** The rules that a participant must meet by itself and beside the others. */
public final class Enrolments {
    private Enrolments() {}

    /** Refuses the first participant that breaks a rule, at its own line. */
    public static List<Participant> checked(
            List<Placed<Participant>> listed, List<Participant> existing, Programs programs) {
        Map<String, Participant> accepted = new HashMap<>();
        existing.forEach(participant -> accepted.put(participant.id(), participant));
        for (Placed<Participant> placed : listed) {
            Participant participant = placed.value();
            Optional<Message> fault = accepted.containsKey(participant.id())
                    ? Optional.of(Message.of("program.participant-twice", participant.id()))
                    : fault(participant, new ArrayList<>(accepted.values()), programs);
            if (fault.isPresent()) {
                throw new Refusal(placed.place(), fault.get());
            }
            accepted.put(participant.id(), participant);
        }
        return listed.stream().map(Placed::value).toList();
    }

    /** Why the participant cannot be enrolled beside the others, if it cannot. */
    public static Optional<Message> fault(Participant participant, List<Participant> others, Programs programs) {
        List<ProgramVersion> versions = programs.versions(participant.program());
        if (versions.isEmpty()) {
            return Optional.of(
                    Message.of("program.unknown-program", participant.program(), String.join(", ", programs.ids())));
        }
        Admission admission =
                programs.nearest(participant.program(), participant.from()).admission();
        return ownFault(participant, admission)
                .or(() -> unknownPart(participant, versions))
                .or(() -> others.stream()
                        .flatMap(other -> conflicts(participant, other, admission))
                        .findFirst());
    }

    private static Optional<Message> ownFault(Participant participant, Admission admission) {
        if (participant.accounts().isEmpty()) {
            return Optional.of(Message.of("program.no-account", participant.id()));
        }
        if (participant.to() != null && participant.to().isBefore(participant.from())) {
            return Optional.of(Message.of("program.ends-before-start", participant.id()));
        }
        if (admission.singleAccount() && participant.accounts().size() > 1) {
            return Optional.of(Message.of("program.single-account", participant.program(), admission.clause()));
        }
        if (admission.wholeProgram()
                && !(participant.instruments().isEmpty() && participant.quanta().isEmpty())) {
            return Optional.of(Message.of("program.whole-program", participant.program()));
        }
        return Optional.empty();
    }

    private static Optional<Message> unknownPart(Participant participant, List<ProgramVersion> versions) {
        Stream<Message> instruments = participant.instruments().stream()
                .filter(code -> versions.stream()
                        .allMatch(version -> version.program().instrument(code).isEmpty()))
                .map(code -> Message.of("program.unknown-instrument", code));
        Stream<Message> quanta = participant.quanta().stream()
                .filter(number -> versions.stream()
                        .noneMatch(version -> version.program().quanta().contains(number)))
                .map(number -> Message.of("program.unknown-quantum", number));
        return Stream.concat(instruments, quanta).findFirst();
    }

    private static Stream<Message> conflicts(Participant participant, Participant other, Admission admission) {
        Stream<String> shared = participant.accounts().stream().filter(other.accounts()::contains);
        if (!participant.firm().equals(other.firm())) {
            return shared.map(account -> Message.of("program.account-of-other-firm", account));
        }
        if (!participant.program().equals(other.program()) || !participant.overlaps(other)) {
            return Stream.empty();
        }
        LocalDate until = admission.singleParticipantUntil();
        if (until != null && (agreedBy(participant, until) || agreedBy(other, until))) {
            return Stream.of(Message.of("program.single-participant", until, other.id(), admission.clause()));
        }
        return shared.map(account -> Message.of("program.account-enrolled", account, other.id()));
    }

    private static boolean agreedBy(Participant participant, LocalDate date) {
        return participant.agreementDate() != null
                && !participant.agreementDate().isAfter(date);
    }
}
