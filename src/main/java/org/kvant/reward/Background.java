package org.kvant.reward;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kvant.market.Market;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.program.Participant;
import org.kvant.program.Program;

/**
 * What a participant's month depends on besides its own obligations and reports. Most programs need none of it.
 *
 * @param forgone where the program prorates: an obligation for each unit of its month that the enrolment leaves out
 * @param positions the participant's open interest, by obligation, on the dates for which it is loaded
 * @param tradingDays the trading date whose open interest each date takes
 */
public record Background(List<Obligation> forgone, Map<Held, Long> positions, Map<LocalDate, LocalDate> tradingDays) {
    static final Background NONE = new Background(List.of(), Map.of(), Map.of());

    public record Held(LocalDate date, String basis) {}

    private record UnitKey(LocalDate date, String instrument, int quantum, int expiry) {}

    static Background of(Exchange exchange, Participant participant, Program terms, YearMonth month) {
        Market market = exchange.market();
        List<LocalDate> dates = market.calendar().datesOf(month);
        Map<Held, Long> positions = new HashMap<>();
        Map<LocalDate, LocalDate> tradingDays = new HashMap<>();
        boolean rated = exchange.programs().versions(terms.id()).stream()
                .anyMatch(version -> version.program().ratesOpenInterest());
        for (LocalDate date : rated ? dates : List.<LocalDate>of()) {
            LocalDate close = market.calendar().tradingDayOf(date).orElse(date);
            tradingDays.put(date, close);
            if (market.openInterest().knows(close)) {
                for (Obligation obligation : exchange.obligations().of(participant, date)) {
                    obligation
                            .known()
                            .ifPresent(known -> positions.put(
                                    new Held(date, obligation.basis()),
                                    market.openInterest()
                                            .of(
                                                    participant.accounts(),
                                                    known.contract().code(),
                                                    close)));
                }
            }
        }
        return new Background(
                terms.prorated() ? forgone(exchange, participant, month, dates) : List.of(), positions, tradingDays);
    }

    private static List<Obligation> forgone(
            Exchange exchange, Participant participant, YearMonth month, List<LocalDate> dates) {
        Map<UnitKey, Obligation> forgone = new LinkedHashMap<>();
        for (LocalDate date : dates) {
            // Starting on the 1st is not short, though the weekend before it may count in the month.
            boolean enrolled = participant.enrolledOn(date)
                    || (date.isBefore(month.atDay(1)) && participant.enrolledOn(month.atDay(1)));
            for (Obligation obligation : exchange.obligations().of(participant.program(), date)) {
                if (!enrolled
                        || !participant.quotes(obligation.instrument())
                        || !participant.quotesIn(obligation.quantum())) {
                    forgone.putIfAbsent(
                            new UnitKey(
                                    date,
                                    obligation.instrument(),
                                    obligation.quantum(),
                                    obligation.row().expiry()),
                            obligation);
                }
            }
        }
        return List.copyOf(forgone.values());
    }

    /** Empty while the date's open interest is not loaded. */
    Optional<Long> position(Obligation obligation) {
        return Optional.ofNullable(positions.get(new Held(obligation.date(), obligation.basis())));
    }
}
