package org.kvant.service.monthend.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;

/** Which months there are to account for. */
public final class Periods {
    private Periods() {}

    /** Newest first: those begun by today that have a session on which one of the participants is enrolled. */
    public static List<YearMonth> of(
            TradingCalendar calendar, List<Participant> participants, LocalDate today, Collection<YearMonth> closed) {
        Stream<YearMonth> enrolled = calendar.sessions().headMap(today, true).keySet().stream()
                .filter(date -> participants.stream().anyMatch(participant -> participant.enrolledOn(date)))
                .map(calendar::monthOf);
        return Stream.concat(enrolled, closed.stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
