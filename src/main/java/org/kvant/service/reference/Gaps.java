package org.kvant.service.reference;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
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
    private static final int SEARCHES_KEPT = 3;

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

    /** With no date, from where the portal's data begins. */
    public Found find(Actor actor, @Nullable LocalDate from) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        Search search = new Search(
                state.revision(), from == null ? start(state.exchange().market()) : from, MoscowTime.today(clock));
        return new Found(search.from(), search.to(), searches.get(search, key -> search(state, key)));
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
                ? market.prices().all().stream().map(price -> price.date().plusDays(1))
                : Stream.of(firstDate(reported.first(), calendar));
        return Stream.concat(begun, Stream.of(firstDate(YearMonth.from(MoscowTime.today(clock)), calendar)))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static LocalDate firstDate(YearMonth month, TradingCalendar calendar) {
        return calendar.datesOf(month).stream().findFirst().orElse(month.atDay(1));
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
