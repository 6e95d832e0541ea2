package org.kvant.service.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.reference.ReferenceData;
import org.kvant.service.Actor;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.MarketStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Stores reference data, within a change of the exchange. The state is the one that the change began with. */
public record ReferenceWriter(MarketStore store, Enroller enroller) {
    void save(Actor actor, Exchanges.State state, ReferenceData data) {
        NavigableMap<LocalDate, Session> sessions = new TreeMap<>(data.sessions());
        if (!sessions.isEmpty()) {
            replaceSessions(state, sessions.firstKey(), sessions.lastKey(), sessions);
        }
        store.saveContracts(data.contracts());
        store.mergePrices(data.prices());
        if (!data.participants().isEmpty()) {
            enroller.load(actor, data.participants());
        }
    }

    /** From the first date to the last, these are then the only sessions. */
    void replaceSessions(Exchanges.State state, LocalDate first, LocalDate last, Map<LocalDate, Session> sessions) {
        TradingCalendar before = state.exchange().market().calendar();
        NavigableMap<LocalDate, Session> after = new TreeMap<>(before.sessions());
        after.subMap(first, true, last, true).clear();
        after.putAll(sessions);
        if (after.isEmpty()) {
            throw new Refusal(Message.of("reference.calendar-emptied"));
        }
        TradingCalendar changed = new TradingCalendar(after);
        state.closed().forEach(closed -> requireSame(closed.month(), before, changed));
        // All of it is written, for the shipped calendar stands in only while the table is empty.
        store.replaceSessions(
                Collections.min(List.of(first, after.firstKey())),
                Collections.max(List.of(last, after.lastKey())),
                after);
    }

    /** A date outside the month can break it too, by drawing a weekend session into it or out of it. */
    private static void requireSame(YearMonth month, TradingCalendar before, TradingCalendar after) {
        List<LocalDate> was = before.datesOf(month);
        List<LocalDate> is = after.datesOf(month);
        Stream.concat(was.stream(), is.stream())
                .filter(date -> was.contains(date) != is.contains(date)
                        || !before.session(date).equals(after.session(date)))
                .min(Comparator.naturalOrder())
                .ifPresent(date -> {
                    throw new Refusal(Message.of("reference.calendar-closed", date, month));
                });
    }
}
