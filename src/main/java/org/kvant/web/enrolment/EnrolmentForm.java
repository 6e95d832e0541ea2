package org.kvant.web.enrolment;

import java.math.BigDecimal;
import java.util.List;
import org.kvant.program.Participant;
import org.kvant.service.FieldRefusal;
import org.kvant.service.enrolment.Roster;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.Grounds;
import org.kvant.text.Message;
import org.kvant.web.Param;
import org.kvant.web.Request;

/** Reads the fields of {@code enrolment/fields.jte}. */
final class EnrolmentForm {
    private EnrolmentForm() {}

    static Enrolment read(Request request, String id, String firm, String program) {
        Participant participant = new Participant(
                id,
                firm,
                program,
                ticked(request, "accounts"),
                ticked(request, "instruments"),
                ticked(request, "quanta").stream().map(EnrolmentForm::quantum).toList(),
                request.form("from").asDate(),
                request.form("to").orNull(Param::asDate),
                request.form("agreement").orNull(Param::asDate));
        BigDecimal turnover = request.form("turnover").orNull(Param::asDecimal);
        return new Enrolment(
                participant, new Grounds(turnover, request.form("exempt").isPresent()));
    }

    /** What a new form starts with. */
    static Enrolment blank(Roster.Offer offer) {
        List<String> accounts = offer.accounts().size() == 1 ? offer.accounts() : List.of();
        return new Enrolment(
                new Participant(
                        "",
                        offer.firm().id(),
                        offer.program().id(),
                        accounts,
                        List.of(),
                        List.of(),
                        offer.usualStart(),
                        null,
                        null),
                Grounds.NONE);
    }

    private static List<String> ticked(Request request, String field) {
        return request.form(field).all().stream().distinct().toList();
    }

    static int quantum(String text) {
        if (!text.matches("\\d{1,2}")) {
            throw new FieldRefusal("quanta", Message.of("portal.not-a-choice", text));
        }
        return Integer.parseInt(text);
    }
}
