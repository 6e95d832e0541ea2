package org.kvant.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kvant.input.Cells;
import org.kvant.input.Notice;
import org.kvant.input.Remark;
import org.kvant.input.Remarks;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Participant;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Placed;
import org.kvant.text.Refusal;

/**
 * The rows of reference files. One of Kvant's own tables may not give a thing twice; two may, if they agree. The
 * exchange's files cover a whole market, so a row of theirs that cannot be taken is left out and counted.
 */
final class Findings {
    /** Reference data is held in memory. */
    static final int MOST_ROWS = 300_000;

    final Remarks remarks = new Remarks();
    final Omissions omissions = new Omissions();
    final ContractFindings contracts = new ContractFindings(remarks, omissions);
    final IssPages pages = new IssPages();
    final PriceFindings prices;
    final OptionSieve options;

    private final Map<LocalDate, Placed<Session>> sessions = new TreeMap<>();
    private final Map<String, Placed<Participant>> participants = new LinkedHashMap<>();
    private final Set<String> explainedColumns = new HashSet<>();
    private @Nullable Cells lastUnusable;

    Findings(@Nullable LocalDate pricesDate, int mostPrices, Predicate<String> neededOptions) {
        options = new OptionSieve(neededOptions);
        prices = new PriceFindings(remarks, omissions, pricesDate, mostPrices);
    }

    static Refusal repeated(String what, Place place, Place first) {
        return new Refusal(place, Message.of("report.repeated-row", what, Long.toString(first.line())));
    }

    static Refusal contradicts(String what, Place place, Place first) {
        return new Refusal(
                place, Message.of("report.contradicting-row", what, first.file(), Long.toString(first.line())));
    }

    static void checkSize(int rows, Place place) {
        if (rows > MOST_ROWS) {
            throw new Refusal(place, Message.of("report.large-reference", MOST_ROWS));
        }
    }

    void session(LocalDate date, Session session, Place place) {
        putOnce(sessions, date, new Placed<>(session, place));
    }

    void participant(Participant participant, Place place) {
        putOnce(participants, participant.id(), new Placed<>(participant, place));
    }

    /** Reads a part of a row of the exchange's. Returns false, and counts the row once, if a cell of it is unfit. */
    boolean unlessUnusable(Cells row, Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (Refusal refusal) {
            Place place = refusal.place();
            if (place == null || place.column() == null) {
                throw refusal;
            }
            if (row != lastUnusable) {
                remarks.add(Remark.UNUSABLE_ROW, place);
            }
            if (explainedColumns.add(place.column())) {
                omissions.warn(Message.of("iss.unusable-cause", refusal.message()));
            }
            lastUnusable = row;
            return false;
        }
    }

    /** Puts the findings together, and reports the place of each price that cannot be dated. */
    ReferenceData resolve(Contracts known, TradingCalendar knownCalendar, Consumer<Place> undated) {
        NavigableMap<LocalDate, Session> given = new TreeMap<>();
        sessions.forEach((date, session) -> given.put(date, session.value()));
        NavigableMap<LocalDate, Session> calendar = new TreeMap<>(knownCalendar.sessions());
        if (!given.isEmpty()) {
            calendar.subMap(given.firstKey(), true, given.lastKey(), true).clear();
            calendar.putAll(given);
        }
        prices.date(new TradingCalendar(calendar), undated);
        List<Contract> found = contracts.resolve(known);
        List<Price> resolved = prices.resolve(known.with(List.of(), found), contracts::isOverruled);
        pages.incomplete().forEach(page -> remarks.add(Remark.MISSING_PAGES, page));
        List<Notice> notices = new ArrayList<>(remarks.notices());
        notices.addAll(omissions.notices());
        options.notice().ifPresent(notices::add);
        return new ReferenceData(given, found, resolved, List.copyOf(participants.values()), notices);
    }

    static boolean differ(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one != null && other != null && one.compareTo(other) != 0;
    }

    private static <K, V> void putOnce(Map<K, Placed<V>> rows, K key, Placed<V> row) {
        Placed<V> first = rows.putIfAbsent(key, row);
        checkSize(rows.size(), row.place());
        if (first != null && !first.value().equals(row.value())) {
            throw contradicts(key.toString(), row.place(), first.place());
        }
        if (first != null && first.place().file().equals(row.place().file())) {
            throw repeated(key.toString(), row.place(), first.place());
        }
    }
}
