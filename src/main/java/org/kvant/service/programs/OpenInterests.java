package org.kvant.service.programs;

import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.kvant.input.ReadOptions;
import org.kvant.market.MoscowTime;
import org.kvant.market.Position;
import org.kvant.obligation.Exchange;
import org.kvant.reference.OpenInterestFile;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.programs.OpenInterestStore;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** The open interest that ratings take. Only the exchange supplies it, for a firm's word would move its rivals' prizes. */
public record OpenInterests(
        Exchanges exchanges,
        ExchangeChanges changes,
        OpenInterestStore store,
        AuditLog audit,
        Clock clock,
        ReadOptions options) {
    /** Long enough for a month that is late to close. */
    private static final int DAYS_LOOKED_BACK = 92;

    /**
     * A trading date of a month that is not closed.
     *
     * @param positions empty for a date that a rating needs and that is not loaded
     * @param strangers its accounts that belong to no participant, and may be misspelt
     */
    public record Day(LocalDate date, List<Position> positions, List<String> strangers) {
        public long accounts() {
            return positions.stream().map(Position::account).distinct().count();
        }
    }

    /** The latest first. */
    public List<Day> days(Actor actor) {
        actor.requireAdmin();
        Exchange exchange = exchanges.current();
        NavigableMap<LocalDate, List<Position>> byDate =
                byDate(exchange.market().openInterest().all());
        LocalDate today = MoscowTime.today(clock);
        exchange.market().calendar().tradingDates(today.minusDays(DAYS_LOOKED_BACK), today.minusDays(1)).stream()
                .filter(date -> isNeeded(exchange, date) && exchanges.isOpen(date))
                .forEach(date -> byDate.putIfAbsent(date, List.of()));
        Set<String> enrolled = exchange.participants().stream()
                .flatMap(participant -> participant.accounts().stream())
                .collect(Collectors.toSet());
        return byDate.descendingMap().entrySet().stream()
                .map(day -> new Day(
                        day.getKey(),
                        day.getValue(),
                        day.getValue().stream()
                                .map(Position::account)
                                .filter(account -> !enrolled.contains(account))
                                .distinct()
                                .sorted()
                                .toList()))
                .toList();
    }

    /** Whole or not at all. Each date of the file takes the place of all that was known of it, which needs {@code replace}. */
    public Message load(Actor actor, String name, InputStream bytes, boolean replace) throws IOException {
        actor.requireAdmin();
        OpenInterestFile file = new OpenInterestFile(exchanges.current().market(), options);
        file.add(name, bytes);
        List<Position> positions = file.positions();
        NavigableMap<LocalDate, List<Position>> sent = byDate(positions);
        if (sent.isEmpty()) {
            throw new Refusal(Place.of(name), Message.of("report.empty"));
        }
        if (sent.lastKey().isAfter(MoscowTime.today(clock))) {
            throw new Refusal(Place.of(name), Message.of("interest.ahead", sent.lastKey()));
        }
        Message done = Message.of("interest.loaded", positions.size(), sent.firstKey(), sent.lastKey());
        changes.apply(() -> {
            exchanges.requireOpen(sent.keySet());
            byDate(store.ofOpenMonths()).forEach((date, known) -> {
                List<Position> fresh = sent.getOrDefault(date, known);
                if (!replace && !Set.copyOf(known).equals(Set.copyOf(fresh))) {
                    throw new Refusal(Message.of("interest.would-replace", date, known.size(), fresh.size()));
                }
            });
            store.replace(positions);
            audit.record(actor, null, done);
        });
        return done;
    }

    public Message remove(Actor actor, LocalDate date) {
        actor.requireAdmin();
        Message done = Message.of("interest.removed", date);
        changes.apply(() -> {
            exchanges.requireOpen(List.of(date));
            store.delete(date);
            audit.record(actor, null, done);
        });
        return done;
    }

    private static boolean isNeeded(Exchange exchange, LocalDate date) {
        return exchange.participants().stream()
                .filter(participant -> participant.enrolledOn(date))
                .flatMap(participant -> exchange.programs().inForce(participant.program(), date).stream())
                .anyMatch(version -> version.program().ratesOpenInterest());
    }

    private static NavigableMap<LocalDate, List<Position>> byDate(List<Position> positions) {
        return positions.stream().collect(Collectors.groupingBy(Position::date, TreeMap::new, Collectors.toList()));
    }
}
