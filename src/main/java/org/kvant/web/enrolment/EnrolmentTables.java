package org.kvant.web.enrolment;

import java.util.List;
import java.util.function.Function;
import org.kvant.export.Cell;
import org.kvant.export.ExportTable;
import org.kvant.program.Participant;
import org.kvant.service.enrolment.EnrolmentText;
import org.kvant.service.enrolment.JoinRequests;
import org.kvant.service.enrolment.Roster;
import org.kvant.store.enrolment.Enrolment;
import org.kvant.store.enrolment.Grounds;
import org.kvant.text.Message;

/** Enrolments and applications as files. */
final class EnrolmentTables {
    private EnrolmentTables() {}

    static ExportTable enrolments(List<Roster.Entry> entries) {
        ExportTable.Builder<Roster.Entry> table = ExportTable.of(Message.of("enrolment.title"), entries)
                .text("enrolment.participant", entry -> entry.participant().id())
                .text("enrolment.firm", entry -> entry.firmName())
                .text("enrolment.program", entry -> entry.programName())
                .text("enrolment.status", entry -> entry.stage().label());
        return withTerms(table, Roster.Entry::enrolment).build();
    }

    static ExportTable applications(List<JoinRequests.Entry> entries) {
        ExportTable.Builder<JoinRequests.Entry> table = ExportTable.of(Message.of("enrolment.applications"), entries)
                .column("enrolment.sent", entry -> Cell.moment(entry.request().sentAt()))
                .text("enrolment.firm", entry -> entry.firmName())
                .text("enrolment.program", entry -> entry.programName())
                .text("enrolment.status", entry -> entry.request().state().label())
                .text("enrolment.answer", entry -> entry.request().answer())
                .text("enrolment.note", entry -> entry.request().note());
        return withTerms(table, entry -> entry.request().wish()).build();
    }

    private static <T> ExportTable.Builder<T> withTerms(
            ExportTable.Builder<T> table, Function<T, Enrolment> enrolment) {
        Function<T, Participant> of = enrolment.andThen(Enrolment::participant);
        Function<T, Grounds> grounds = enrolment.andThen(Enrolment::grounds);
        return table.text(
                        "enrolment.accounts",
                        row -> String.join(" ", of.apply(row).accounts()))
                .text(
                        "enrolment.instruments",
                        row -> EnrolmentText.list(of.apply(row).instruments()))
                .text(
                        "enrolment.quanta",
                        row -> EnrolmentText.list(of.apply(row).quanta()))
                .date("enrolment.from", row -> of.apply(row).from())
                .date("enrolment.to", row -> of.apply(row).to())
                .date("enrolment.agreement", row -> of.apply(row).agreementDate())
                .money("enrolment.turnover", row -> grounds.apply(row).turnover())
                .text("enrolment.exempt", row -> Message.of(grounds.apply(row).exempt() ? "portal.yes" : "portal.no"));
    }
}
