package org.kvant.store.enrolment;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.kvant.program.Participant;

/** A participant with its grounds of admission. In an application its id is empty: the exchange gives one. */
public record Enrolment(Participant participant, Grounds grounds) {
    public Enrolment named(String id) {
        return with(id, participant.from(), participant.to());
    }

    public Enrolment during(LocalDate from, @Nullable LocalDate to) {
        return with(participant.id(), from, to);
    }

    private Enrolment with(String id, LocalDate from, @Nullable LocalDate to) {
        return new Enrolment(
                new Participant(
                        id,
                        participant.firm(),
                        participant.program(),
                        participant.accounts(),
                        participant.instruments(),
                        participant.quanta(),
                        from,
                        to,
                        participant.agreementDate()),
                grounds);
    }
}
