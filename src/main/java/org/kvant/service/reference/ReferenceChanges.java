package org.kvant.service.reference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.reference.ReferenceData;
import org.kvant.service.enrolment.EnrolmentText;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.text.Message;
import org.kvant.text.Placed;

/** Counts what new reference data adds to the known, and notes what it overwrites. */
final class ReferenceChanges {
    private static final int CHANGES_KEPT = 500;

    private final Exchange known;
    private final List<ReferenceReceipt.Tally> tallies = new ArrayList<>();
    private final List<Message> changes = new ArrayList<>();
    private final NavigableSet<LocalDate> priceDates = new TreeSet<>();

    /** One row in words; a null where it is absent. */
    private record Pair(
            Object subject,
            @Nullable Message before,
            @Nullable Message after) {
        boolean isSame() {
            return before != null && after != null && (before.equals(after) || ReferenceText.same(before, after));
        }
    }

    ReferenceChanges(Exchange known, ReferenceData data) {
        this.known = known;
        tally("reference.calendar", sessions(new TreeMap<>(data.sessions())));
        tally("reference.contracts", data.contracts().stream().map(this::pair));
        tally("reference.prices", data.prices().stream().map(this::pair));
        tally(
                "enrolment.participants",
                data.participants().stream().map(Placed::value).map(this::pair));
    }

    List<ReferenceReceipt.Tally> tallies() {
        return tallies;
    }

    List<Message> changes() {
        return changes;
    }

    /** Those on which a price is added or changed. */
    Set<LocalDate> priceDates() {
        return priceDates;
    }

    private Stream<Pair> sessions(NavigableMap<LocalDate, Session> given) {
        if (given.isEmpty()) {
            return Stream.empty();
        }
        NavigableMap<LocalDate, Session> old =
                known.market().calendar().sessions().subMap(given.firstKey(), true, given.lastKey(), true);
        return Stream.concat(old.keySet().stream(), given.keySet().stream())
                .distinct()
                .sorted()
                .map(date -> new Pair(
                        date,
                        old.containsKey(date) ? ReferenceText.of(old.get(date)) : null,
                        given.containsKey(date) ? ReferenceText.of(given.get(date)) : null));
    }

    private Pair pair(Contract contract) {
        return new Pair(
                contract.code(),
                known.market()
                        .contracts()
                        .byCode(contract.code())
                        .map(ReferenceText::of)
                        .orElse(null),
                ReferenceText.of(contract));
    }

    private Pair pair(Price price) {
        Price old = known.market().prices().history(price.contract()).get(price.date());
        Price merged = old == null
                ? price
                : new Price(
                        price.date(),
                        price.contract(),
                        price.settlement() == null ? old.settlement() : price.settlement(),
                        price.intraday() == null ? old.intraday() : price.intraday());
        Pair pair = new Pair(
                ReferenceText.subject(price), old == null ? null : ReferenceText.of(old), ReferenceText.of(merged));
        if (!pair.isSame()) {
            priceDates.add(price.date());
        }
        return pair;
    }

    private Pair pair(Participant participant) {
        return new Pair(
                participant.id(),
                known.participant(participant.id()).map(EnrolmentText::of).orElse(null),
                EnrolmentText.of(participant));
    }

    private void tally(String kind, Stream<Pair> rows) {
        int added = 0;
        int changed = 0;
        int removed = 0;
        int unchanged = 0;
        for (Iterator<Pair> each = rows.iterator(); each.hasNext(); ) {
            Pair row = each.next();
            if (row.before() == null) {
                added++;
            } else if (row.after() == null) {
                removed++;
                note(row.subject(), row.before(), Message.of("reference.session.none"));
            } else if (row.isSame()) {
                unchanged++;
            } else {
                changed++;
                note(row.subject(), row.before(), row.after());
            }
        }
        if (added + changed + removed + unchanged > 0) {
            tallies.add(new ReferenceReceipt.Tally(Message.of(kind), added, changed, removed, unchanged));
        }
    }

    private void note(Object subject, Message before, Message after) {
        if (changes.size() < CHANGES_KEPT) {
            changes.add(Message.of("reference.change", subject, before, after));
        }
    }
}
