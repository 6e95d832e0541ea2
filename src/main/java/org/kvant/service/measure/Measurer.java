package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Exchange;
import org.kvant.replay.DayMatches;
import org.kvant.replay.TradeSides;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.upload.Upload;

/**
 * Measures the dates that a change touches, and stores them in one transaction with the change itself. A firm's job holds
 * no lock while it replays, so it can keep nobody waiting. If the exchange's files change meanwhile, it starts again.
 */
public final class Measurer {
    private final Database database;
    private final ExchangeChanges exchangeChanges;
    private final MeasurementWriter writer;
    private final Exchanges exchanges;
    private final DayMeasurer days;
    private final DayMatcher matcher;
    private final NamedLocks<String> firmLocks = new NamedLocks<>();

    // A date's matches are changed from the stored ones, so one job at a time.
    private final NamedLocks<LocalDate> matchLocks = new NamedLocks<>();

    /** What a date's redone firms have to store. */
    private record Change(LocalDate date, List<DayMeasurer.Redone> days, List<TradeSides> sides) {
        Set<String> firms() {
            return days.stream().map(DayMeasurer.Redone::firm).collect(Collectors.toSet());
        }
    }

    public Measurer(
            Database database,
            Exchanges exchanges,
            ExchangeChanges exchangeChanges,
            DayMeasurer days,
            DayMatcher matcher,
            MeasurementWriter writer) {
        this.database = database;
        this.exchanges = exchanges;
        this.exchangeChanges = exchangeChanges;
        this.days = days;
        this.matcher = matcher;
        this.writer = writer;
    }

    /**
     * Dates of closed months are left alone.
     *
     * @param firm none for every firm
     * @param progress is told how many dates are done
     * @param commit runs first in the transaction; if it throws, nothing is stored
     */
    public void apply(
            @Nullable String firm,
            Collection<LocalDate> dates,
            Proposal proposal,
            LongConsumer progress,
            Runnable commit) {
        for (boolean stored = false; !stored; ) {
            Exchanges.State state = exchanges.state();
            List<String> firms = firm == null ? state.exchange().firms() : List.of(firm);
            Runnable committed = () -> {
                commit.run();
                exchangeChanges.remeasureIfChanged(state, firm, dates);
            };
            stored = firmLocks.holding(
                    proposal.byExchange() ? firms : List.of(),
                    () -> attempt(state, firms, dates, proposal, progress, committed));
        }
    }

    private boolean attempt(
            Exchanges.State state,
            List<String> firms,
            Collection<LocalDate> dates,
            Proposal proposal,
            LongConsumer progress,
            Runnable commit) {
        List<LocalDate> open =
                dates.stream().distinct().sorted().filter(exchanges::isOpen).toList();
        Map<LocalDate, List<Long>> seen = new HashMap<>();
        List<Change> changes = new ArrayList<>();
        Map<LocalDate, Set<String>> sideVersions = new HashMap<>();
        try {
            for (LocalDate date : open) {
                progress.accept(seen.size());
                List<Upload> accepted = days.accepted(date);
                seen.put(date, official(accepted, firms));
                Change change = redo(state.exchange(), firms, date, proposal.applied(date, accepted), proposal);
                if (!change.days().isEmpty()) {
                    changes.add(change);
                    Set<String> versions = new HashSet<>(matcher.versions(date));
                    change.sides().forEach(sides -> versions.add(sides.index().version()));
                    sideVersions.put(date, versions);
                }
            }
            Predicate<LocalDate> asSeen =
                    date -> official(days.accepted(date), firms).equals(seen.get(date));
            BooleanSupplier store =
                    () -> matchLocks.holding(sideVersions.keySet(), () -> matchAndStore(changes, commit));
            return firmLocks.holding(firms, () -> open.stream().allMatch(asSeen) && store.getAsBoolean());
        } finally {
            sideVersions.forEach(matcher::tidy);
        }
    }

    private Change redo(
            Exchange exchange, List<String> firms, LocalDate date, List<Upload> accepted, Proposal proposal) {
        List<DayMeasurer.Redone> redone = new ArrayList<>();
        for (String firm : firms) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            days.redo(exchange, firm, date, accepted, proposal).ifPresent(redone::add);
        }
        return new Change(
                date,
                redone,
                redone.stream()
                        .flatMap(day -> matcher.sides(exchange, day).stream())
                        .toList());
    }

    private boolean matchAndStore(List<Change> changes, Runnable commit) {
        // Others may have been enrolled, and matched, since this job began.
        Exchange now = exchanges.current();
        List<DayMatches> rematched = changes.stream()
                .flatMap(change -> matcher.rematch(now, change.date(), change.firms(), change.sides()).stream())
                .toList();
        List<DayMeasurer.Redone> redone =
                changes.stream().flatMap(change -> change.days().stream()).toList();
        return database.write(() -> {
            commit.run();
            if (!changes.isEmpty()) {
                writer.write(redone, rematched);
            }
            return true;
        });
    }

    private static List<Long> official(List<Upload> uploads, List<String> firms) {
        return uploads.stream()
                .filter(upload -> upload.fromExchange() && firms.stream().anyMatch(upload::speaksFor))
                .map(Upload::id)
                .toList();
    }
}
