package org.kvant.service.monthend.statement;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.exchange.ClosedMonth;

/** Which months there are to account for. */
public final class Periods {
    private Periods() {}

    /** Newest first: those begun by today that have a session on which one of the participants is enrolled. */
    public static List<YearMonth> of(Exchanges.State state, List<Participant> participants, LocalDate today) {
        TradingCalendar calendar = state.exchange().market().calendar();
        Stream<YearMonth> enrolled = calendar.sessions().headMap(today, true).keySet().stream()
                .filter(date -> participants.stream().anyMatch(participant -> participant.enrolledOn(date)))
                .map(calendar::monthOf);
        return Stream.concat(enrolled, state.closed().stream().map(ClosedMonth::month))
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }
}
