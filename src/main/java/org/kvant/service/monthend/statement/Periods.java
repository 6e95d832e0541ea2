package org.kvant.service.monthend.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.reference.ReportedDates;

/** Which months there are to account for. */
public final class Periods {
    private Periods() {}

    /**
     * Newest first: those begun by today that have a session on which one of the participants is enrolled. An enrolment may
     * be far older than the portal, so they start with the first month that has anyone's report.
     */
    public static List<YearMonth> of(
            Exchanges.State state, List<Participant> participants, ReportedDates reported, LocalDate today) {
        TradingCalendar calendar = state.exchange().market().calendar();
        YearMonth start =
                Objects.requireNonNullElse(reported.months(null, calendar).pollFirst(), YearMonth.from(today));
        Stream<YearMonth> enrolled = calendar.sessions().headMap(today, true).keySet().stream()
                .filter(date -> participants.stream().anyMatch(participant -> participant.enrolledOn(date)))
                .map(calendar::monthOf)
                .filter(month -> !month.isBefore(start) || month.equals(YearMonth.from(today)));
        return Stream.concat(enrolled, state.closed().stream().map(ClosedMonth::month))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
