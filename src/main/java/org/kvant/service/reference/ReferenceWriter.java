package org.kvant.service.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.service.Actor;
import org.kvant.service.enrolment.Enroller;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.reference.PriceStore;
import org.kvant.store.reference.ReferencePatch;
import org.kvant.text.Message;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/** Stores reference data, within a change of the exchange. The state is the one that the change began with. */
public record ReferenceWriter(MarketStore store, PriceStore prices, Enroller enroller) {
    void write(Actor actor, Exchanges.State state, ReferencePatch patch) {
        if (!patch.days().isEmpty()) {
            writeDays(state, patch.days());
        }
        removed(patch.contracts()).forEach(contract -> store.deleteContract(contract.code()));
        store.saveContracts(kept(patch.contracts()));
        // Merging alone would leave a price that the new row lacks.
        prices.delete(patch.prices().stream()
                .filter(edit -> edit.before() != null)
                .map(ReferencePatch.Edit::row)
                .toList());
        prices.merge(kept(patch.prices()));
        removed(patch.participants()).forEach(participant -> enroller.delete(actor, participant.id()));
        List<Placed<Participant>> listed = patch.participants().stream()
                .filter(edit -> edit.after() != null)
                .map(edit -> new Placed<>(edit.row(), Objects.requireNonNull(edit.place())))
                .toList();
        if (!listed.isEmpty()) {
            enroller.load(actor, listed);
        }
    }

    private void writeDays(Exchanges.State state, List<ReferencePatch.Edit<ReferencePatch.Day>> days) {
        TradingCalendar before = state.exchange().market().calendar();
        NavigableMap<LocalDate, Session> after = new TreeMap<>(before.sessions());
        for (ReferencePatch.Edit<ReferencePatch.Day> edit : days) {
            LocalDate date = edit.row().date();
            Map<LocalDate, Session> session =
                    edit.after() == null || edit.after().session() == null
                            ? Map.of()
                            : Map.of(date, edit.after().session());
            after.remove(date);
            after.putAll(session);
            if (edit.after() != null && edit.after().provisional()) {
                store.unset(date);
            } else {
                store.replaceSessions(date, date, session);
            }
        }
        TradingCalendar changed = new TradingCalendar(after);
        state.closed().forEach(closed -> requireSame(closed.month(), before, changed));
    }

    private static <T> List<T> kept(List<ReferencePatch.Edit<T>> edits) {
        return edits.stream()
                .filter(edit -> edit.after() != null)
                .map(ReferencePatch.Edit::row)
                .toList();
    }

    private static <T> List<T> removed(List<ReferencePatch.Edit<T>> edits) {
        return edits.stream()
                .filter(edit -> edit.after() == null)
                .map(ReferencePatch.Edit::row)
                .toList();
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
