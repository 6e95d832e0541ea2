package org.kvant.service.exchange;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kvant.bundled.ProgramFiles;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Prices;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.job.Jobs;
import org.kvant.store.Database;
import org.kvant.store.Revisions;
import org.kvant.store.enrolment.ParticipantStore;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.exchange.ClosedMonthStore;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.ExcuseStore;
import org.kvant.store.programs.ProgramStore;
import org.kvant.store.programs.StoredVersion;
import org.kvant.store.reference.MarketStore;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The exchange now, and as each closed month froze it. For services only: it holds every firm's enrolments. */
public final class Exchanges {
    private static final int FROZEN_KEPT = 4;

    private final Core core;
    private final Database database;
    private final Jobs jobs;
    private final Revisions revisions;
    private final ClosedMonthStore closedMonths;
    private final ExchangeSnapshots freezer = new ExchangeSnapshots();
    private final LoadingCache<YearMonth, Exchange> frozen;
    private final ThreadLocal<Boolean> changing = new ThreadLocal<>();
    private volatile @Nullable State latest;

    /** The exchange at one revision, with the months closed by then, oldest first. */
    public record State(long revision, Exchange exchange, List<ClosedMonth> closed) {
        public Optional<ClosedMonth> closed(YearMonth month) {
            return closed.stream().filter(each -> each.month().equals(month)).findFirst();
        }
    }

    public Exchanges(Core core, Jobs jobs) {
        this.core = core;
        this.jobs = jobs;
        database = core.database();
        revisions = new Revisions(database);
        closedMonths = new ClosedMonthStore(database);
        frozen =
                Caffeine.newBuilder().maximumSize(FROZEN_KEPT).build(month -> freezer.thaw(closedMonths.inputs(month)));
        addShippedPrograms();
    }

    public State state() {
        // What a change sees of itself may yet be rolled back, and so is never kept.
        if (changing.get() != null) {
            return load();
        }
        State known = latest;
        return known != null && known.revision() == revisions.current().exchange()
                ? known
                : database.read(this::reload);
    }

    /** One thread loads for all that wait. Each has its connection already, so none can starve the one that loads. */
    private synchronized State reload() {
        State known = latest;
        if (known == null || known.revision() != revisions.current().exchange()) {
            known = load();
            latest = known;
        }
        return known;
    }

    public Exchange current() {
        return state().exchange();
    }

    /** What the month is calculated from: the current exchange, or the one frozen at its close. */
    public Exchange of(YearMonth month) {
        State state = state();
        return state.closed(month).isPresent() ? frozen.get(month) : state.exchange();
    }

    public Exchange on(LocalDate date) {
        return closedMonthOf(date).map(frozen::get).orElseGet(this::current);
    }

    /** The closed month that counts the date, if one does. */
    public Optional<YearMonth> closedMonthOf(LocalDate date) {
        State state = state();
        YearMonth own = YearMonth.from(date);
        // The calendar may have been corrected since a close, so the frozen one has the last word.
        for (YearMonth month : List.of(own, own.plusMonths(1))) {
            if (state.closed(month).isPresent()
                    && frozen.get(month).market().calendar().monthOf(date).equals(month)) {
                return Optional.of(month);
            }
        }
        return Optional.empty();
    }

    /** Refuses the first date that a closed month counts. */
    public void requireOpen(Collection<LocalDate> dates) {
        for (LocalDate date : new TreeSet<>(dates)) {
            closedMonthOf(date).ifPresent(month -> {
                throw new Refusal(Message.of("exchange.month-closed", date, month));
            });
        }
    }

    /**
     * Runs work that changes reference data, programs, enrolments or excuses in one transaction, and has every date
     * that it touches measured again. Within the work, {@link #current} shows the changes so far, at the cost of a reload.
     */
    public <T> T change(Supplier<T> work) {
        return uncached(() -> {
            T result = work.get();
            revisions.nextExchange();
            remeasureAll();
            return result;
        });
    }

    public void change(Runnable work) {
        change(() -> {
            work.run();
            return true;
        });
    }

    /** Each firm's job skips the dates whose fingerprint is unchanged. */
    public void remeasureAll() {
        if (new UploadStore(database).count(null) > 0) {
            core.firms().list(Actor.SYSTEM).forEach(firm -> jobs.add(Job.Kind.REMEASURE, firm.id(), null, true));
        }
    }

    /**
     * Makes the month final, and then runs the rest of the close in the same transaction. Checks belong before this,
     * in a transaction that it joins.
     */
    public void close(Actor actor, YearMonth month, Runnable rest) {
        actor.requireAdmin();
        State before = state();
        uncached(() -> {
            if (closedMonths.all().stream().anyMatch(closed -> closed.month().equals(month))) {
                throw new Refusal(Message.of("exchange.already-closed", month));
            }
            Exchange exchange = before.revision() == revisions.current().exchange() ? before.exchange() : current();
            closedMonths.add(
                    new ClosedMonth(month, core.clock().instant(), actor.label()),
                    ExchangeSnapshots.freeze(exchange, month));
            rest.run();
            return revisions.nextExchange();
        });
        frozen.invalidate(month);
    }

    private <T> T uncached(Supplier<T> work) {
        if (changing.get() != null) {
            return work.get();
        }
        changing.set(true);
        try {
            return database.write(work);
        } finally {
            changing.remove();
        }
    }

    private State load() {
        MarketStore market = new MarketStore(database);
        Map<LocalDate, Session> sessions = market.sessions();
        List<ProgramVersion> versions = new ProgramStore(database)
                .versions().stream()
                        .filter(version -> version.withdrawnAt() == null)
                        .map(version -> freezer.version(version.number(), version.effectiveFrom(), version.yaml()))
                        .toList();
        Exchange exchange = new Exchange(
                new Market(
                        new TradingCalendar(sessions.isEmpty() ? ShippedCalendar.sessions() : sessions),
                        new Contracts(market.contracts()),
                        new Prices(market.prices())),
                new Programs(versions),
                new ParticipantStore(database).all(),
                new ExcuseStore(database).all());
        return new State(revisions.current().exchange(), exchange, closedMonths.all());
    }

    /** Once stored, a program is the exchange's: a newer jar never rewrites it. */
    private void addShippedPrograms() {
        ProgramStore programs = new ProgramStore(database);
        Supplier<List<ProgramVersion>> missing = () -> {
            List<String> stored =
                    programs.versions().stream().map(StoredVersion::program).toList();
            return ProgramFiles.shipped().stream()
                    .filter(version -> !stored.contains(version.program().id()))
                    .toList();
        };
        if (!missing.get().isEmpty()) {
            change(() -> missing.get()
                    .forEach(version -> programs.add(new StoredVersion(
                            version.program().id(),
                            version.number(),
                            version.effectiveFrom(),
                            version.yaml(),
                            "",
                            core.clock().instant(),
                            Actor.SYSTEM.label(),
                            null))));
        }
    }
}
