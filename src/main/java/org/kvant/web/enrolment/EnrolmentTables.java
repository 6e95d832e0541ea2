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
                .column(
                        "enrolment.participant",
                        entry -> Cell.text(entry.participant().id()))
                .column("enrolment.firm", entry -> Cell.text(entry.firmName()))
                .column("enrolment.program", entry -> Cell.text(entry.programName()))
                .column("enrolment.status", entry -> Cell.text(entry.stage().label()));
        return withTerms(table, Roster.Entry::enrolment).build();
    }

    static ExportTable applications(List<JoinRequests.Entry> entries) {
        ExportTable.Builder<JoinRequests.Entry> table = ExportTable.of(Message.of("enrolment.applications"), entries)
                .column("enrolment.sent", entry -> Cell.moment(entry.request().sentAt()))
                .column("enrolment.firm", entry -> Cell.text(entry.firmName()))
                .column("enrolment.program", entry -> Cell.text(entry.programName()))
                .column(
                        "enrolment.status",
                        entry -> Cell.text(entry.request().state().label()))
                .column("enrolment.answer", entry -> Cell.text(entry.request().answer()))
                .column("enrolment.note", entry -> Cell.text(entry.request().note()));
        return withTerms(table, entry -> entry.request().wish()).build();
    }

    private static <T> ExportTable.Builder<T> withTerms(
            ExportTable.Builder<T> table, Function<T, Enrolment> enrolment) {
        Function<T, Participant> of = enrolment.andThen(Enrolment::participant);
        Function<T, Grounds> grounds = enrolment.andThen(Enrolment::grounds);
        return table.column(
                        "enrolment.accounts",
                        row -> Cell.text(String.join(" ", of.apply(row).accounts())))
                .column(
                        "enrolment.instruments",
                        row -> Cell.text(EnrolmentText.list(of.apply(row).instruments())))
                .column(
                        "enrolment.quanta",
                        row -> Cell.text(EnrolmentText.list(of.apply(row).quanta())))
                .column("enrolment.from", row -> Cell.date(of.apply(row).from()))
                .column("enrolment.to", row -> Cell.date(of.apply(row).to()))
                .column("enrolment.agreement", row -> Cell.date(of.apply(row).agreementDate()))
                .column(
                        "enrolment.turnover",
                        row -> Cell.money(grounds.apply(row).turnover()))
                .column(
                        "enrolment.exempt",
                        row -> Cell.text(Message.of(grounds.apply(row).exempt() ? "portal.yes" : "portal.no")));
    }
}
