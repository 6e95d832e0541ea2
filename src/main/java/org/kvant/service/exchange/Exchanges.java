package org.kvant.service.exchange;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.store.Database;
import org.kvant.store.Revisions;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.exchange.ClosedMonthStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The exchange now, and as each closed month froze it. For services only: it holds every firm's enrolments. */
public final class Exchanges {
    private static final int FROZEN_KEPT = 4;

    private final Database database;
    private final Revisions revisions;
    private final ClosedMonthStore closedMonths;
    private final ExchangeLoader loader;
    private final LoadingCache<YearMonth, Exchange> frozen;
    /** Small, so that asking whether a date is open thaws no month twice. */
    private final Map<YearMonth, Set<LocalDate>> countedDates = new ConcurrentHashMap<>();

    private final ThreadLocal<Boolean> changing = new ThreadLocal<>();
    private volatile @Nullable State latest;

    /** The exchange at one revision, with the months closed by then, oldest first. */
    public record State(long revision, Exchange exchange, List<ClosedMonth> closed) {
        public Optional<ClosedMonth> closed(YearMonth month) {
            return closed.stream().filter(each -> each.month().equals(month)).findFirst();
        }
    }

    public Exchanges(Database database, Revisions revisions, ClosedMonthStore closedMonths, ExchangeLoader loader) {
        this.database = database;
        this.revisions = revisions;
        this.closedMonths = closedMonths;
        this.loader = loader;
        frozen = Caffeine.newBuilder().maximumSize(FROZEN_KEPT).build(month -> loader.thaw(closedMonths.inputs(month)));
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
            if (state.closed(month).isPresent() && countedIn(month).contains(date)) {
                return Optional.of(month);
            }
        }
        return Optional.empty();
    }

    private Set<LocalDate> countedIn(YearMonth closed) {
        Set<LocalDate> dates = countedDates.get(closed);
        if (dates == null) {
            TradingCalendar calendar = frozen.get(closed).market().calendar();
            dates = closed.minusMonths(1)
                    .atDay(1)
                    .datesUntil(closed.plusMonths(1).atDay(1))
                    .filter(date -> calendar.monthOf(date).equals(closed))
                    .collect(Collectors.toSet());
            countedDates.put(closed, dates);
        }
        return dates;
    }

    public boolean isOpen(LocalDate date) {
        return closedMonthOf(date).isEmpty();
    }

    public boolean isClosed(YearMonth month) {
        return state().closed(month).isPresent();
    }

    /** Refuses the first date that a closed month counts. */
    public void requireOpen(Collection<LocalDate> dates) {
        for (LocalDate date : new TreeSet<>(dates)) {
            closedMonthOf(date).ifPresent(month -> {
                throw new Refusal(Message.of("exchange.month-closed", date, month));
            });
        }
    }

    /** One transaction, within which this thread reads the exchange afresh each time. */
    <T> T writeUncached(Supplier<T> work) {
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

    /** For a change that is about to begin: the exchange that results have been following. */
    Exchange beforeChange() {
        State known = latest;
        return (known != null && known.revision() == revisions.current().exchange() ? known : load()).exchange();
    }

    void forget(YearMonth month) {
        frozen.invalidate(month);
        countedDates.remove(month);
    }

    private State load() {
        Exchange exchange = loader.current();
        return new State(revisions.current().exchange(), exchange, closedMonths.all());
    }
}
