package org.kvant.service.reference;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.kvant.market.Contract;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.ReferenceReceiptStore.Numbered;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What an admin types into the forms. Each gives a change, which is a preview unless it only adds a price or a contract. */
public record Corrections(Exchanges exchanges, ReferenceChanges changes, Clock clock) {
    private static final int LONGEST_SPAN_DAYS = 731;

    /** What the dates of a span are given. */
    public enum Schedule {
        /** Trading from Monday to Friday, and weekend sessions on the other two days. */
        USUAL,
        TRADING,
        WEEKEND,
        NONE;

        public Message label() {
            return Message.of("reference.session." + name().toLowerCase(Locale.ROOT));
        }

        Optional<Session> on(LocalDate date) {
            return switch (this) {
                case TRADING -> Optional.of(Session.TRADING);
                case WEEKEND -> Optional.of(Session.WEEKEND);
                case NONE -> Optional.empty();
                case USUAL -> Optional.of(TradingCalendar.usualSession(date));
            };
        }
    }

    public Numbered setSessions(Actor actor, LocalDate first, LocalDate last, Schedule schedule) {
        actor.requireAdmin();
        if (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_SPAN_DAYS))) {
            throw new FieldRefusal("last", Message.of("reference.bad-span"));
        }
        Map<LocalDate, Session> sessions = new TreeMap<>();
        first.datesUntil(last.plusDays(1))
                .forEach(date -> schedule.on(date).ifPresent(session -> sessions.put(date, session)));
        Comparison comparison = new Comparison(exchanges.current());
        comparison.setSessions(first, last, sessions);
        return changes.submit(actor, comparison, List.of(), remarks(sessions, schedule));
    }

    /** Takes the month's dates as they stand, with the weekend before it if that counts in it. */
    public Numbered confirmSessions(Actor actor, YearMonth month) {
        return submit(actor, (market, comparison) -> {
            TradingCalendar calendar = market.calendar();
            LocalDate first = calendar.datesOf(month).stream()
                    .filter(month.atDay(1)::isAfter)
                    .findFirst()
                    .orElse(month.atDay(1));
            comparison.setSessions(first, month.atEndOfMonth(), calendar.sessions());
        });
    }

    /** A new one may not take the place of another. */
    public Numbered saveContract(Actor actor, Contract typed, boolean isNew) {
        Contract contract = EntryRules.checked(typed);
        return submit(actor, (market, comparison) -> {
            if (isNew && market.contracts().byCode(contract.code()).isPresent()) {
                throw new FieldRefusal("code", Message.of("reference.contract-exists", contract.code()));
            }
            comparison.put(contract);
        });
    }

    public Numbered deleteContract(Actor actor, String code) {
        return submit(
                actor,
                (market, comparison) ->
                        comparison.remove(market.contracts().byCode(code).orElseThrow(NotFound::new)));
    }

    /** Takes the place of both the contract's prices of that date; with neither, removes them. */
    public Numbered setPrice(Actor actor, Price typed) {
        return submit(
                actor,
                (market, comparison) -> comparison.put(EntryRules.checked(typed, market, MoscowTime.today(clock))));
    }

    /** Settlement prices, all or none; intraday prices stay. */
    public Numbered fillPrices(Actor actor, List<Price> typed) {
        if (typed.isEmpty()) {
            throw new Refusal(Message.of("reference.nothing-typed"));
        }
        return submit(actor, (market, comparison) -> {
            for (Price price : typed) {
                try {
                    comparison.merge(EntryRules.checked(price, market, MoscowTime.today(clock)));
                } catch (Refusal refusal) {
                    throw new Refusal(Message.of("reference.named", ReferenceText.subject(price), refusal.reason()));
                }
            }
        });
    }

    private Numbered submit(Actor actor, BiConsumer<Market, Comparison> edits) {
        actor.requireAdmin();
        Exchange known = exchanges.current();
        Comparison comparison = new Comparison(known);
        edits.accept(known.market(), comparison);
        return changes.submit(actor, comparison, List.of(), List.of());
    }

    private static List<Message> remarks(Map<LocalDate, Session> sessions, Schedule schedule) {
        long unusual = sessions.keySet().stream()
                .filter(date -> !Schedule.USUAL.on(date).equals(schedule.on(date)))
                .count();
        if (sessions.size() < 2) {
            return List.of();
        }
        return List.of(
                unusual > 0 ? Message.of("reference.unusual-days", unusual) : Message.of("reference.no-holidays"));
    }
}
