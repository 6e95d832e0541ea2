package org.kvant.obligation;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.kvant.market.Market;
import org.kvant.market.Session;
import org.kvant.program.Instrument;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.program.Row;
import org.kvant.text.Message;

/** Each program's obligations by date, resolved once and shared by all its participants. Thread-safe. */
public final class Obligations {
    private final Market market;
    private final Programs programs;
    private final Map<ProgramDate, List<Obligation>> resolved = new ConcurrentHashMap<>();
    private final Map<Instrument, Expiries> expiries = new ConcurrentHashMap<>();
    private final Map<Watch, List<Volatility.Period>> periods = new ConcurrentHashMap<>();

    private record ProgramDate(String program, LocalDate date) {}

    private record Watch(String contract, BigDecimal threshold) {}

    public Obligations(Market market, Programs programs) {
        this.market = market;
        this.programs = programs;
    }

    public List<Obligation> of(Participant participant, LocalDate date) {
        if (!participant.enrolledOn(date)) {
            return List.of();
        }
        return of(participant.program(), date).stream()
                .filter(obligation ->
                        participant.quotes(obligation.instrument()) && participant.quotesIn(obligation.quantum()))
                .toList();
    }

    /** In the order of the program's tables. */
    public List<Obligation> of(String program, LocalDate date) {
        return resolved.computeIfAbsent(new ProgramDate(program, date), this::resolve);
    }

    private List<Obligation> resolve(ProgramDate key) {
        LocalDate date = key.date();
        Optional<Session> session = market.calendar().session(date);
        Optional<Program> program = programs.inForce(key.program(), date).map(ProgramVersion::program);
        if (session.isEmpty() || program.isEmpty()) {
            return List.of();
        }
        List<Row> rows = program.get().rows().stream()
                .filter(row -> row.quantum().session() == session.get())
                .toList();
        Map<String, LocalTime> dayStarts = new HashMap<>();
        for (Row row : rows) {
            dayStarts.merge(
                    row.instrument().code(), row.quantum().hoursOn(date).start(), (a, b) -> a.isBefore(b) ? a : b);
        }
        List<Obligation> obligations = new ArrayList<>();
        for (Row row : rows) {
            LocalTime dayStart = dayStarts.getOrDefault(row.instrument().code(), LocalTime.MIN);
            terms(row, date)
                    .ifPresent(terms -> obligations.add(Obligation.of(program.get(), date, row, dayStart, terms)));
        }
        return List.copyOf(obligations);
    }

    /** Empty if the row is not obliged on the date. */
    private Optional<Terms> terms(Row row, LocalDate date) {
        try {
            LocalDate tradingDay = market.calendar()
                    .tradingDayOf(date)
                    .orElseThrow(() -> new MissingData(Message.of("obligation.no-next-date", date)));
            Expiries numbered = expiries(row.instrument());
            if (!isObliged(row.window(), numbered, tradingDay)) {
                return Optional.empty();
            }
            Expiries.Series series = numbered.numbered(row.expiry(), tradingDay);
            return Optional.of(new TermsResolver(row, series, new DayPrices(market, date), this::periods).resolve());
        } catch (MissingData missing) {
            return Optional.of(new Terms.Unknown(null, missing.why()));
        }
    }

    Expiries expiries(Instrument instrument) {
        return expiries.computeIfAbsent(instrument, of -> new Expiries(of, market.contracts()));
    }

    private boolean isObliged(Row.Window window, Expiries numbered, LocalDate tradingDay) {
        LocalDate firstExpiry = numbered.numbered(1, tradingDay).expiry();
        if (window.exceptExpiryDay() && firstExpiry.equals(tradingDay)) {
            return false;
        }
        if (window.withinDays() == null) {
            return true;
        }
        if (market.calendar().tradingDates(tradingDay.plusDays(1), firstExpiry).size() >= window.withinDays()) {
            return false;
        }
        if (!market.calendar().reaches(firstExpiry)) {
            throw new MissingData(Message.of("obligation.calendar-short", firstExpiry));
        }
        return true;
    }

    private List<Volatility.Period> periods(String contract, BigDecimal threshold) {
        return periods.computeIfAbsent(
                new Watch(contract, threshold), watch -> Volatility.periods(market, contract, threshold));
    }
}
