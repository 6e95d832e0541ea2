package org.kvant.service.enrolment;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.kvant.program.Participant;
import org.kvant.store.SpacedList;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.Grounds;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** An enrolment in words, for the audit log, receipts and tables. */
public final class EnrolmentText {
    private EnrolmentText() {}

    public static Message of(Enrolment enrolment) {
        Message terms = of(enrolment.participant());
        return grounds(enrolment.grounds())
                .map(grounds -> Message.of("enrolment.with", terms, grounds))
                .orElse(terms);
    }

    public static Message of(Participant participant) {
        Message terms = Message.of(
                "enrolment.terms",
                participant.program(),
                dates(participant),
                String.join(" ", participant.accounts()),
                list(participant.instruments()),
                list(participant.quanta()));
        LocalDate agreed = participant.agreementDate();
        return agreed == null ? terms : Message.of("enrolment.with", terms, Message.of("enrolment.agreed", agreed));
    }

    public static Message dates(Participant participant) {
        return participant.to() == null
                ? Message.of("enrolment.dates-open", participant.from())
                : Message.of("enrolment.dates-between", participant.from(), participant.to());
    }

    /** An empty list of instruments or quanta means all. */
    public static Message list(List<?> items) {
        return items.isEmpty() ? Message.of("enrolment.all") : Message.of("enrolment.listed", SpacedList.join(items));
    }

    public static Optional<Message> grounds(Grounds grounds) {
        return grounds.exempt()
                ? Optional.of(Message.of("enrolment.holds-place"))
                : Optional.ofNullable(grounds.turnover())
                        .map(roubles -> Message.of("enrolment.declared", new Argument.Roubles(roubles)));
    }
}
