package org.kvant.service.reference;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.kvant.market.Contract;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.MarketStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** An admin's corrections of single values. Whatever depended on one is measured again. */
public record Corrections(
        Exchanges exchanges,
        ExchangeChanges changes,
        MarketStore store,
        ReferenceWriter writer,
        AuditLog audit,
        Clock clock) {
    private static final int LONGEST_SPAN_DAYS = 731;

    /** What the dates of a span are given. */
    public enum Schedule {
        TRADING,
        WEEKEND,
        NONE,
        /** Trading from Monday to Friday, and weekend sessions on the other two days. */
        USUAL;

        public Message label() {
            return Message.of("reference.session." + name().toLowerCase(Locale.ROOT));
        }

        Optional<Session> on(LocalDate date) {
            return switch (this) {
                case TRADING -> Optional.of(Session.TRADING);
                case WEEKEND -> Optional.of(Session.WEEKEND);
                case NONE -> Optional.empty();
                case USUAL -> (date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0 ? TRADING : WEEKEND).on(date);
            };
        }
    }

    public void setSessions(Actor actor, LocalDate first, LocalDate last, Schedule schedule) {
        actor.requireAdmin();
        if (last.isBefore(first) || last.isAfter(first.plusDays(LONGEST_SPAN_DAYS))) {
            throw new FieldRefusal("last", Message.of("reference.bad-span"));
        }
        Map<LocalDate, Session> sessions = new TreeMap<>();
        first.datesUntil(last.plusDays(1))
                .forEach(date -> schedule.on(date).ifPresent(session -> sessions.put(date, session)));
        changes.apply(() -> {
            Exchanges.State state = exchanges.state();
            writer.replaceSessions(state, first, last, sessions);
            Session was = state.exchange().market().calendar().sessions().get(first);
            corrected(
                    actor,
                    first.equals(last)
                            ? change(first, ReferenceText.of(was), ReferenceText.of(sessions.get(first)))
                            : Message.of("reference.span-set", first, last, schedule.label()));
        });
    }

    /** Returns its code. A new one may not take the place of another. */
    public String saveContract(Actor actor, Contract typed, boolean isNew) {
        actor.requireAdmin();
        Contract contract = EntryRules.checked(typed);
        changes.apply(() -> {
            Optional<Contract> old = exchanges.current().market().contracts().byCode(contract.code());
            if (isNew && old.isPresent()) {
                throw new FieldRefusal("code", Message.of("reference.contract-exists", contract.code()));
            }
            store.saveContracts(List.of(contract));
            Message before = old.map(ReferenceText::of).orElseGet(() -> Message.of("reference.no-contract"));
            corrected(actor, change(contract.code(), before, ReferenceText.of(contract)));
        });
        return contract.code();
    }

    public void deleteContract(Actor actor, String code) {
        actor.requireAdmin();
        changes.apply(() -> {
            Contract old = exchanges.current().market().contracts().byCode(code).orElseThrow(NotFound::new);
            store.deleteContract(code);
            corrected(actor, change(old.code(), ReferenceText.of(old), Message.of("reference.no-contract")));
        });
    }

    /** Takes the place of both the contract's prices of that date; with neither, removes them. Returns warnings. */
    public List<Message> setPrice(Actor actor, Price typed) {
        actor.requireAdmin();
        return changes.apply(() -> {
            Exchanges.State state = exchanges.state();
            put(actor, state.exchange().market(), typed);
            return closedMonthNotes(state, Set.of(typed.date()));
        });
    }

    /** Settlement prices, all or none; intraday prices stay. Returns warnings. */
    public List<Message> fillPrices(Actor actor, List<Price> typed) {
        actor.requireAdmin();
        if (typed.isEmpty()) {
            throw new Refusal(Message.of("reference.nothing-typed"));
        }
        return changes.apply(() -> {
            Exchanges.State state = exchanges.state();
            Market market = state.exchange().market();
            for (Price price : typed) {
                BigDecimal intraday =
                        market.prices().intraday(price.contract(), price.date()).orElse(null);
                try {
                    put(actor, market, new Price(price.date(), price.contract(), price.settlement(), intraday));
                } catch (Refusal refusal) {
                    throw new Refusal(Message.of("reference.named", ReferenceText.subject(price), refusal.reason()));
                }
            }
            return closedMonthNotes(state, typed.stream().map(Price::date).toList());
        });
    }

    /** A price in a closed month may be what the next month needs, so it is taken, with a word of warning. */
    static List<Message> closedMonthNotes(Exchanges.State state, Collection<LocalDate> priceDates) {
        return priceDates.stream()
                .map(YearMonth::from)
                .distinct()
                .sorted()
                .filter(month -> state.closed(month).isPresent())
                .map(month -> Message.of("reference.closed-stays", month))
                .toList();
    }

    private void put(Actor actor, Market market, Price typed) {
        Price price = EntryRules.checked(typed, market, MoscowTime.today(clock));
        boolean removed = price.settlement() == null && price.intraday() == null;
        store.deletePrice(price.contract(), price.date());
        if (!removed) {
            store.mergePrices(List.of(price));
        }
        Price old = market.prices().history(price.contract()).get(price.date());
        corrected(
                actor,
                change(ReferenceText.subject(price), ReferenceText.of(old), ReferenceText.of(removed ? null : price)));
    }

    private static Message change(Object subject, Message before, Message after) {
        return Message.of("reference.change", subject, before, after);
    }

    private void corrected(Actor actor, Message change) {
        audit.record(actor, null, Message.of("reference.corrected", change));
    }
}
