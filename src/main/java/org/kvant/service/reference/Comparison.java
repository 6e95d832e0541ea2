package org.kvant.service.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.reference.ReferenceData;
import org.kvant.store.reference.ReferencePatch;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.text.Message;
import org.kvant.text.Place;

/** Lays new reference data beside the known: counts it, puts the first differences in words, and makes the patch. */
final class Comparison {
    private static final int LINES_KEPT = 500;

    private final Exchange known;
    private final Map<Message, ReferenceReceipt.Tally> tallies = new LinkedHashMap<>();
    private final List<Message> changes = new ArrayList<>();
    private final List<Message> additions = new ArrayList<>();
    private final ReferencePatch patch =
            new ReferencePatch(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

    Comparison(Exchange known) {
        this.known = known;
    }

    /** A calendar replaces the dates that it spans, and a price that a row lacks stays as it was. */
    static Comparison of(Exchange known, ReferenceData data) {
        Comparison comparison = new Comparison(known);
        NavigableMap<LocalDate, Session> sessions = new TreeMap<>(data.sessions());
        if (!sessions.isEmpty()) {
            comparison.setSessions(sessions.firstKey(), sessions.lastKey(), sessions);
        }
        data.contracts().forEach(comparison::put);
        // Stored prices are read a date at a time.
        data.prices().stream().sorted(Comparator.comparing(Price::date)).forEach(comparison::merge);
        data.participants()
                .forEach(row -> comparison.note(
                        RowKind.PARTICIPANTS, comparison.patch.participants(), row.value(), row.value(), row.place()));
        return comparison;
    }

    /** From the first date to the last, these are then the only sessions. */
    void setSessions(LocalDate first, LocalDate last, Map<LocalDate, Session> sessions) {
        for (LocalDate date : first.datesUntil(last.plusDays(1)).toList()) {
            ReferencePatch.Day day = new ReferencePatch.Day(date, sessions.get(date), false);
            if (day.session() != null || RowKind.DAYS.stored().apply(known, day).isPresent()) {
                note(RowKind.DAYS, patch.days(), day, day.session() == null ? null : day, null);
            }
        }
    }

    void put(Contract contract) {
        note(RowKind.CONTRACTS, patch.contracts(), contract, contract, null);
    }

    void remove(Contract contract) {
        note(RowKind.CONTRACTS, patch.contracts(), contract, null, null);
    }

    /** With neither of its prices, the row is removed. */
    void put(Price price) {
        note(
                RowKind.PRICES,
                patch.prices(),
                price,
                price.settlement() == null && price.intraday() == null ? null : price,
                null);
    }

    void merge(Price price) {
        Price old = RowKind.PRICES.stored().apply(known, price).orElse(price);
        put(new Price(
                price.date(),
                price.contract(),
                price.settlement() == null ? old.settlement() : price.settlement(),
                price.intraday() == null ? old.intraday() : price.intraday()));
    }

    /** Only the rows that differ. */
    ReferencePatch patch() {
        return patch;
    }

    boolean isEmpty() {
        return tallies.isEmpty();
    }

    ReferenceReceipt receipt(Instant at, Message by, List<String> files, List<Message> remarks) {
        return new ReferenceReceipt(at, by, files, List.copyOf(tallies.values()), changes, additions, remarks);
    }

    private <T> void note(
            RowKind<T> kind, List<ReferencePatch.Edit<T>> edits, T key, @Nullable T after, @Nullable Place place) {
        T before = kind.stored().apply(known, key).orElse(null);
        boolean same = kind.same(before, after);
        tallies.merge(
                kind.name(),
                new ReferenceReceipt.Tally(
                        kind.name(),
                        one(!same && before == null),
                        one(!same && before != null && after != null),
                        one(!same && after == null),
                        one(same)),
                (sum, more) -> new ReferenceReceipt.Tally(
                        sum.kind(),
                        sum.added() + more.added(),
                        sum.changed() + more.changed(),
                        sum.removed() + more.removed(),
                        sum.unchanged() + more.unchanged()));
        if (!same) {
            ReferencePatch.Edit<T> edit = new ReferencePatch.Edit<>(before, after, place);
            List<Message> lines = before == null ? additions : changes;
            edits.add(edit);
            if (lines.size() < LINES_KEPT) {
                lines.add(kind.describe(edit));
            }
        }
    }

    private static int one(boolean counts) {
        return counts ? 1 : 0;
    }
}
