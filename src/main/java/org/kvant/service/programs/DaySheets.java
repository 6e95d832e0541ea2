package org.kvant.service.programs;

import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.access.Firms;
import org.kvant.service.exchange.Exchanges;

/** What must be quoted on a date. */
public record DaySheets(Exchanges exchanges, Firms firms, Clock clock) {
    /** Enough to pass the longest holidays. */
    private static final int SESSIONS_SEARCHED = 14;

    /**
     * One obligation.
     *
     * @param participant none where a program's obligations are listed as such
     */
    public record Line(@Nullable String participant, Obligation obligation) {}

    /**
     * The obligations of a date.
     *
     * @param session none if the date has none
     * @param provisional whether the date is only assumed to be as it is
     * @param previous the session before, if the calendar has one
     */
    public record Sheet(
            LocalDate date,
            @Nullable Session session,
            boolean provisional,
            @Nullable LocalDate previous,
            @Nullable LocalDate next,
            List<Line> lines) {}

    /** A firm's own participants. An admin gets those of the firm named, or of all. */
    public Sheet ofParticipants(Actor actor, @Nullable LocalDate date, String firm) {
        if (!firm.isEmpty()) {
            firms.get(actor, firm);
        }
        return sheet(
                date,
                (exchange, day) -> exchange.participants().stream()
                        .filter(each -> actor.sees(each.firm()) && (firm.isEmpty() || firm.equals(each.firm())))
                        .flatMap(each -> exchange.obligations().of(each, day).stream()
                                .map(obligation -> new Line(each.id(), obligation)))
                        .toList());
    }

    /** A whole program, which anyone may read. */
    public Sheet ofProgram(@Nullable LocalDate date, String program) {
        if (exchanges.current().programs().versions(program).isEmpty()) {
            throw new NotFound();
        }
        return sheet(
                date,
                (exchange, day) -> exchange.obligations().of(program, day).stream()
                        .map(obligation -> new Line(null, obligation))
                        .toList());
    }

    private Sheet sheet(@Nullable LocalDate asked, BiFunction<Exchange, LocalDate, List<Line>> lines) {
        LocalDate date = asked == null ? nextSession(lines) : asked;
        Exchange exchange = exchanges.on(date);
        TradingCalendar calendar = exchange.market().calendar();
        return new Sheet(
                date,
                calendar.sessions().get(date),
                calendar.isProvisional(date),
                calendar.sessions().lowerKey(date),
                calendar.sessions().higherKey(date),
                calendar.session(date).isEmpty() ? List.of() : lines.apply(exchange, date));
    }

    /** The first session with an obligation that has not ended: today's, until its last quantum is over. */
    private LocalDate nextSession(BiFunction<Exchange, LocalDate, List<Line>> lines) {
        Exchange exchange = exchanges.current();
        long now = MoscowTime.nanos(LocalDateTime.ofInstant(clock.instant(), MoscowTime.ZONE));
        List<LocalDate> sessions =
                exchange.market().calendar().sessions().tailMap(MoscowTime.today(clock), true).keySet().stream()
                        .limit(SESSIONS_SEARCHED)
                        .toList();
        return sessions.stream()
                .filter(date -> lines.apply(exchange, date).stream()
                        .anyMatch(line -> line.obligation().endNanos() > now))
                .findFirst()
                .orElseGet(() -> sessions.isEmpty() ? MoscowTime.today(clock) : sessions.get(0));
    }
}
