package org.kvant.service.reference;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.TradingCalendar;
import org.kvant.obligation.Exchange;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.ReportedDates;
import org.kvant.text.Message;

/** The reference data that today's and past obligations of open months still lack. */
public final class Gaps {
    private static final int SEARCHES_KEPT = 24;

    private final Exchanges exchanges;
    private final ReportedDates reportedDates;
    private final Clock clock;
    private final Cache<Search, List<Gap>> searches =
            Caffeine.newBuilder().maximumSize(SEARCHES_KEPT).softValues().build();

    private record Search(long revision, LocalDate from, LocalDate to) {}

    /** The gaps of the obligations between two dates. Prices are in the order of their dates. */
    public record Found(LocalDate from, LocalDate to, List<Gap> gaps) {
        public List<Gap> prices() {
            return gaps.stream()
                    .filter(gap -> gap.remedy() instanceof Gap.AddPrice)
                    .sorted(Comparator.comparing((Gap gap) -> ((Gap.AddPrice) gap.remedy()).date())
                            .thenComparing(gap -> ((Gap.AddPrice) gap.remedy()).contract()))
                    .toList();
        }

        public List<Gap> others() {
            return gaps.stream()
                    .filter(gap -> !(gap.remedy() instanceof Gap.AddPrice))
                    .toList();
        }
    }

    public Gaps(Exchanges exchanges, ReportedDates reportedDates, Clock clock) {
        this.exchanges = exchanges;
        this.reportedDates = reportedDates;
        this.clock = clock;
    }

    /** With no dates, from where the portal's data begins, up to today. */
    public Found find(Actor actor, @Nullable LocalDate from, @Nullable LocalDate to) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        LocalDate today = MoscowTime.today(clock);
        Search search = new Search(
                state.revision(),
                from == null ? start(state.exchange().market()) : from,
                to == null || to.isAfter(today) ? today : to);
        return new Found(search.from(), search.to(), searches.get(search, key -> search(state, key)));
    }

    /** Of the dates that count in the month. */
    public Found of(Actor actor, YearMonth month) {
        TradingCalendar calendar = exchanges.current().market().calendar();
        return find(actor, firstDate(month, calendar), lastDate(month, calendar));
    }

    /** The open months that lack something, from where the portal's data begins. */
    public NavigableMap<YearMonth, Found> byMonth(Actor actor) {
        Market market = exchanges.current().market();
        TradingCalendar calendar = market.calendar();
        LocalDate start = start(market);
        NavigableMap<YearMonth, Found> months = new TreeMap<>();
        for (YearMonth month = calendar.monthOf(start);
                !month.isAfter(calendar.monthOf(MoscowTime.today(clock)));
                month = month.plusMonths(1)) {
            if (!exchanges.isClosed(month)) {
                months.put(
                        month,
                        find(
                                actor,
                                Collections.max(List.of(start, firstDate(month, calendar))),
                                lastDate(month, calendar)));
            }
        }
        months.values().removeIf(found -> found.gaps().isEmpty());
        return months;
    }

    /**
     * An enrolment may be far older than the portal, and so may the prices that were loaded for the volatility test.
     * So the search starts with the first month that has a report; before any report, with the first session that a
     * price serves; and never later than this month.
     */
    private LocalDate start(Market market) {
        TradingCalendar calendar = market.calendar();
        NavigableSet<YearMonth> reported = reportedDates.months(null, calendar);
        Stream<LocalDate> begun = reported.isEmpty()
                ? market.prices().dates().stream().map(date -> date.plusDays(1))
                : Stream.of(firstDate(reported.first(), calendar));
        return Stream.concat(begun, Stream.of(firstDate(YearMonth.from(MoscowTime.today(clock)), calendar)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static LocalDate firstDate(YearMonth month, TradingCalendar calendar) {
        return calendar.datesOf(month).stream().findFirst().orElse(month.atDay(1));
    }

    /** Without the weekend sessions that count in the next month. */
    private static LocalDate lastDate(YearMonth month, TradingCalendar calendar) {
        return Collections.min(List.of(
                month.atEndOfMonth(), firstDate(month.plusMonths(1), calendar).minusDays(1)));
    }

    private static List<Gap> search(Exchanges.State state, Search search) {
        Exchange exchange = state.exchange();
        TradingCalendar calendar = exchange.market().calendar();
        List<LocalDate> dates = calendar.sessions().headMap(search.to(), true).keySet().stream()
                .filter(date -> !date.isBefore(search.from())
                        && state.closed(calendar.monthOf(date)).isEmpty())
                .toList();
        List<Gap> gaps = new ArrayList<>(GapSearch.on(exchange, dates));
        // Past the calendar's end there are no obligations to complain, which must not look like all being well.
        LocalDate beyond = calendar.sessions().lastKey().plusDays(1);
        if (!beyond.isAfter(search.to())
                && exchange.participants().stream()
                        .anyMatch(
                                participant -> participant.enrolledOn(beyond) || participant.enrolledOn(search.to()))) {
            gaps.add(
                    0,
                    new Gap(
                            Message.of("reference.calendar-ends", beyond.minusDays(1)),
                            new Gap.ExtendCalendar(beyond),
                            null,
                            beyond,
                            search.to()));
        }
        return List.copyOf(gaps);
    }
}
