package org.kvant.service.measure;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.replay.Replay;
import org.kvant.replay.TradeMatcher;
import org.kvant.report.TapeReports;
import org.kvant.service.Core;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Revisions;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;

/** Measures the dates that a change touches, and stores them in one transaction with the change itself. */
public final class Measurer {
    private final Core core;
    private final Exchanges exchanges;
    private final Tapes tapes;
    private final UploadStore uploads;
    private final DayStore days;
    private final MatchStore matches;
    private final Revisions revisions;
    private final NamedLocks<String> firmLocks = new NamedLocks<>();
    // Matches look at every firm's files, so none that bears on them may commit between finding and storing them.
    private final NamedLocks<LocalDate> matchLocks = new NamedLocks<>();

    /** A firm's date as it must now be stored; with nothing measured, it is deleted. */
    private record Redone(
            String firm, LocalDate date, @Nullable MeasuredDay measured) {}

    private record Rematched(DayMatches matches, String fingerprint) {}

    public Measurer(Core core, Exchanges exchanges, Tapes tapes) {
        this.core = core;
        this.exchanges = exchanges;
        this.tapes = tapes;
        uploads = new UploadStore(core.database());
        days = new DayStore(core.database());
        matches = new MatchStore(core.database());
        revisions = new Revisions(core.database());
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
        Exchanges.State before = exchanges.state();
        List<String> firms = firm == null ? before.exchange().firms() : List.of(firm);
        firmLocks.holding(firms, () -> {
            Exchanges.State state = firm == null ? before : exchanges.state();
            List<LocalDate> open = new TreeSet<>(dates)
                    .stream()
                            .filter(date -> exchanges.closedMonthOf(date).isEmpty())
                            .toList();
            List<Redone> redone = new ArrayList<>();
            for (int done = 0; done < open.size(); done++) {
                progress.accept(done);
                LocalDate date = open.get(done);
                List<Upload> standing = standing(date, proposal);
                firms.forEach(id -> redo(state.exchange(), id, date, standing).ifPresent(redone::add));
            }
            matchAndStore(state, open, proposal, redone, commit);
        });
    }

    private Optional<Redone> redo(Exchange exchange, String firm, LocalDate date, List<Upload> standing) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        Optional<String> stored = days.fingerprint(firm, date);
        List<Duty> duties = exchange.duties(firm, date);
        FirmFiles files = new FirmFiles(exchange, firm, date, duties.isEmpty() ? List.of() : standing, tapes);
        TapeReports reports = files.reports();
        List<Long> sources =
                reports.sourcesOf(date).stream().map(Long::valueOf).sorted().toList();
        if (sources.isEmpty()) {
            return stored.map(fingerprint -> new Redone(firm, date, null));
        }
        List<Upload> overridden = files.overridden();
        String fingerprint = Fingerprints.ofDay(duties, sources, reports.datesRead(date), overridden);
        if (stored.equals(Optional.of(fingerprint))) {
            return Optional.empty();
        }
        int mostOrders = core.settings().limits().liveOrders();
        FirmDay day = new Replay(reports, mostOrders).measure(firm, date, duties);
        FirmDay own =
                overridden.isEmpty() ? null : new Replay(files.ownReports(), mostOrders).measure(firm, date, duties);
        return Optional.of(new Redone(firm, date, new MeasuredDay(day, own, sources, fingerprint)));
    }

    private void matchAndStore(
            Exchanges.State state, List<LocalDate> dates, Proposal proposal, List<Redone> redone, Runnable commit) {
        // An upload that changes no matches waits for nobody else's.
        List<LocalDate> stale = dates.stream()
                .filter(date -> newFingerprint(state.exchange(), date, standing(date, proposal))
                        .isPresent())
                .toList();
        matchLocks.holding(stale, () -> {
            List<Rematched> rematched = stale.stream()
                    .flatMap(date -> rematch(state.exchange(), date, proposal).stream())
                    .toList();
            core.database().write(() -> {
                commit.run();
                store(redone, rematched);
                if (revisions.current().exchange() != state.revision()) {
                    exchanges.remeasureAll();
                }
            });
        });
    }

    private Optional<Rematched> rematch(Exchange exchange, LocalDate date, Proposal proposal) {
        List<Upload> standing = standing(date, proposal);
        return newFingerprint(exchange, date, standing)
                .map(fingerprint -> new Rematched(
                        TradeMatcher.match(
                                exchange, date, firm -> new FirmFiles(exchange, firm, date, standing, tapes).reports()),
                        fingerprint));
    }

    /** Empty if the date's stored matches are up to date. */
    private Optional<String> newFingerprint(Exchange exchange, LocalDate date, List<Upload> standing) {
        Optional<String> stored = matches.fingerprint(date);
        if (stored.isEmpty() && standing.stream().noneMatch(Upload::hasTrades)) {
            return Optional.empty();
        }
        Optional<String> fingerprint = Optional.of(Fingerprints.ofMatches(exchange, date, standing));
        return fingerprint.equals(stored) ? Optional.empty() : fingerprint;
    }

    private List<Upload> standing(LocalDate date, Proposal proposal) {
        return proposal.applied(date, uploads.accepted(date));
    }

    /** A month may have been closed while its dates were being measured. */
    private void store(List<Redone> redone, List<Rematched> rematched) {
        if (redone.isEmpty() && rematched.isEmpty()) {
            return;
        }
        long revision = revisions.nextResults();
        for (Redone day : redone) {
            if (exchanges.closedMonthOf(day.date()).isPresent()) {
                continue;
            }
            if (day.measured() == null) {
                days.delete(day.firm(), day.date());
            } else {
                days.save(day.measured(), revision, core.clock().instant());
            }
        }
        rematched.stream()
                .filter(day -> exchanges.closedMonthOf(day.matches().date()).isEmpty())
                .forEach(day -> matches.save(day.matches(), day.fingerprint(), revision));
    }
}
