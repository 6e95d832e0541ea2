package org.kvant.service.result;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.DayMatches;
import org.kvant.replay.FirmDay;
import org.kvant.reward.Horizon;
import org.kvant.reward.MatchedVolumes;
import org.kvant.reward.MonthResult;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.result.MonthView.FirmPart;
import org.kvant.store.Database;
import org.kvant.store.Revisions;
import org.kvant.store.result.DayStore;
import org.kvant.store.result.MatchStore;
import org.kvant.store.result.MeasuredDay;
import org.kvant.store.trust.RulingStore;
import org.kvant.trust.DoubtedRows;
import org.kvant.trust.Ruling;

/** For services only: a view holds every firm's figures. */
public final class Months {
    private static final int VIEWS_KEPT = 6;

    private final Database database;
    private final Clock clock;
    private final Exchanges exchanges;
    private final Revisions revisions;
    private final DayStore days;
    private final MatchStore matches;
    private final RulingStore rulings;
    private final LoadingCache<Key, Slot> slots =
            Caffeine.newBuilder().maximumSize(VIEWS_KEPT).softValues().build(key -> new Slot());

    private record Key(YearMonth month, Horizon horizon) {}

    private record Built(Revisions.Current at, List<DayStore.Stamp> stamps, long matchRevision, MonthView view) {}

    private static final class Slot {
        private volatile @Nullable Built built;
    }

    public Months(
            Database database,
            Clock clock,
            Exchanges exchanges,
            Revisions revisions,
            DayStore days,
            MatchStore matches,
            RulingStore rulings) {
        this.database = database;
        this.clock = clock;
        this.exchanges = exchanges;
        this.revisions = revisions;
        this.days = days;
        this.matches = matches;
        this.rulings = rulings;
    }

    /**
     * The month as it stands today. It runs until the day after its last session, whose reports come overnight; from
     * then on, or once closed, it is over.
     */
    public MonthView today(YearMonth month) {
        LocalDate today = MoscowTime.today(clock);
        TradingCalendar calendar = exchanges.of(month).market().calendar();
        boolean over = exchanges.isClosed(month)
                || Horizon.endOf(today.minusDays(2), month, calendar).isOver();
        return view(new Key(month, over ? Horizon.OVER : new Horizon(today, inProgress(month))));
    }

    /** As {@link #over}, but that a report of today says nothing of the hours that it does not reach. */
    public MonthView reported(YearMonth month) {
        LocalDateTime now = inProgress(month);
        return view(new Key(month, new Horizon(null, now == null ? null : now.with(LocalTime.MAX))));
    }

    /** The month taken as over, so that a missing report is a miss: what a close would make final. */
    public MonthView over(YearMonth month) {
        return view(new Key(month, Horizon.OVER));
    }

    /** As the closing page shows it: over once its last session has passed. */
    public MonthView closing(YearMonth month) {
        TradingCalendar calendar = exchanges.of(month).market().calendar();
        Horizon yesterday = Horizon.endOf(MoscowTime.today(clock).minusDays(1), month, calendar);
        return !calendar.datesOf(month).isEmpty() && yesterday.isOver() ? over(month) : today(month);
    }

    /** The end of today's latest quantum, so that a view lasts until the next. None unless the month counts today. */
    private @Nullable LocalDateTime inProgress(YearMonth month) {
        LocalDateTime now = LocalDateTime.ofInstant(clock.instant(), MoscowTime.ZONE);
        LocalDate today = now.toLocalDate();
        Exchange exchange = exchanges.of(month);
        if (exchanges.isClosed(month)
                || !exchange.market().calendar().datesOf(month).contains(today)) {
            return null;
        }
        return today.atTime(exchange.participants().stream()
                .map(Participant::program)
                .distinct()
                .flatMap(program -> exchange.obligations().of(program, today).stream())
                .map(obligation -> obligation.hours().end())
                .filter(end -> !end.isAfter(now.toLocalTime()))
                .max(Comparator.naturalOrder())
                .orElse(LocalTime.MIN));
    }

    private MonthView view(Key key) {
        Slot slot = slots.get(key);
        Built built = slot.built;
        if (built != null && built.at().equals(revisions.current())) {
            return built.view();
        }
        synchronized (slot) {
            Built fresh = database.read(() -> refresh(key, slot.built));
            slot.built = fresh;
            return fresh.view();
        }
    }

    private Built refresh(Key key, @Nullable Built old) {
        Revisions.Current now = revisions.current();
        if (old != null && old.at().equals(now)) {
            return old;
        }
        Exchange exchange = exchanges.of(key.month());
        List<LocalDate> dates = exchange.market().calendar().datesOf(key.month());
        LocalDate first = dates.isEmpty() ? key.month().atDay(1) : dates.get(0);
        LocalDate last = dates.isEmpty() ? first : dates.get(dates.size() - 1);
        List<DayStore.Stamp> stamps = days.stamps(first, last);
        long matchRevision = matches.revision(first, last);
        Optional<Built> reusable =
                Optional.ofNullable(old).filter(built -> built.view().exchange().equals(exchange));
        if (reusable.filter(built -> built.stamps().equals(stamps) && built.matchRevision() == matchRevision)
                .isPresent()) {
            return new Built(now, stamps, matchRevision, reusable.get().view());
        }

        Map<String, DayStore.Stamp> stampByFirm =
                stamps.stream().collect(Collectors.toMap(DayStore.Stamp::firm, stamp -> stamp));
        // Setting rows aside is a change of the exchange, so nothing made before it is reused.
        List<DoubtedRows> setAside = Ruling.rowsSetAside(rulings.of(key.month()));
        Map<String, FirmPart> firms = new HashMap<>();
        List<ParticipantMonth> participants = new ArrayList<>();
        for (String firm : exchange.firms()) {
            DayStore.Stamp stamp = stampByFirm.get(firm);
            Supplier<List<MeasuredDay>> measured = () -> days.of(firm, first, last).stream()
                    .map(day -> day.without(setAside))
                    .toList();
            FirmPart part = reusable.flatMap(built -> built.view().part(firm))
                    .filter(kept -> Objects.equals(kept.stamp(), stamp))
                    .orElseGet(() -> part(exchange, key, firm, stamp, stamp == null ? List.of() : measured.get()));
            firms.put(firm, part);
            participants.addAll(part.participants());
        }
        participants.sort(Comparator.comparing(ParticipantMonth::id));
        List<DayMatches> matched = reusable.filter(built -> built.matchRevision() == matchRevision)
                .map(built -> built.view().matches())
                .orElseGet(() -> matches.of(first, last).stream()
                        .map(day -> DoubtedRows.without(day, setAside))
                        .toList());
        MonthResult result = new MonthResult(key.month(), key.horizon(), participants, new MatchedVolumes(matched));
        MonthView view =
                new MonthView(exchange, exchanges.state().closed(key.month()).orElse(null), result, firms, matched);
        return new Built(now, stamps, matchRevision, view);
    }

    private static FirmPart part(
            Exchange exchange, Key key, String firm, DayStore.@Nullable Stamp stamp, List<MeasuredDay> measured) {
        Map<LocalDate, FirmDay> byDate =
                measured.stream().map(MeasuredDay::day).collect(Collectors.toMap(FirmDay::date, day -> day));
        return new FirmPart(
                stamp,
                measured,
                exchange.participantsOf(firm).stream()
                        .map(participant ->
                                ParticipantMonth.of(exchange, participant, key.month(), key.horizon(), byDate))
                        .toList());
    }
}
