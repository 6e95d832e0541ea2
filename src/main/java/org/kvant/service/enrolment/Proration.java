package org.kvant.service.enrolment;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.program.Payment;
import org.kvant.program.Program;
import org.kvant.program.Row;
import org.kvant.text.Message;

/** Reading R1: whether allowances and fixed sums shrink with a narrow or short enrolment, which its maker should know. */
final class Proration {
    private Proration() {}

    static List<Message> warnings(Participant participant, Exchange exchange) {
        Program program = exchange.programs().nearest(participant.program(), participant.from());
        if (program.misses() == null
                && program.payments(Payment.FixedSum.class).isEmpty()
                && program.payments(Payment.Flat.class).isEmpty()) {
            return List.of();
        }
        List<Message> warnings = new ArrayList<>();
        List<Row> taken = program.rows().stream()
                .filter(row -> participant.quotes(row.instrument().code())
                        && participant.quotesIn(row.quantum().number()))
                .toList();
        if (taken.size() < program.rows().size()) {
            warnings.add(Message.of(program.prorated() ? "enrolment.narrow-prorated" : "enrolment.narrow"));
        }
        Set<Session> sessions =
                taken.stream().map(row -> row.quantum().session()).collect(Collectors.toSet());
        TradingCalendar calendar = exchange.market().calendar();
        Stream.concat(Stream.of(participant.from()), Stream.ofNullable(participant.to()))
                .map(calendar::monthOf)
                .distinct()
                .forEach(month -> {
                    List<LocalDate> dates = calendar.datesOf(month).stream()
                            .filter(date ->
                                    sessions.contains(calendar.sessions().get(date)))
                            .toList();
                    long enrolled =
                            dates.stream().filter(participant::enrolledOn).count();
                    // Starting on the 1st is not short, though the weekend before it may count in the month.
                    if (enrolled > 0
                            && dates.stream()
                                    .anyMatch(date -> !participant.enrolledOn(date)
                                            && YearMonth.from(date).equals(month))) {
                        warnings.add(Message.of(
                                program.prorated() ? "enrolment.short-prorated" : "enrolment.short",
                                month,
                                enrolled,
                                dates.size()));
                    }
                });
        return warnings;
    }
}
