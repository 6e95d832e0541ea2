package org.kvant.service.today;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.kvant.live.QuorumStanding;
import org.kvant.live.UnitStanding;
import org.kvant.obligation.Obligation;
import org.kvant.program.MissRule;
import org.kvant.program.Participant;
import org.kvant.reward.Exact;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.MissCosts;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.result.MonthView;
import org.kvant.service.result.Months;

/** Prices today's misses by the month as it stands. For services only. */
public final class Stakes {
    private static final int PARTICIPANTS_KEPT = 1_000;

    private final Months months;
    private final Exchanges exchanges;
    // By identity: a participant's month is made anew when its own data changes, and each day.
    private final Cache<ParticipantMonth, MissCosts> costs = Caffeine.newBuilder()
            .weakKeys()
            .softValues()
            .maximumSize(PARTICIPANTS_KEPT)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    public Stakes(Months months, Exchanges exchanges) {
        this.months = months;
        this.exchanges = exchanges;
    }

    public OfDate on(LocalDate date) {
        return new OfDate(months.today(exchanges.on(date).market().calendar().monthOf(date)), date);
    }

    public final class OfDate {
        private final MonthView view;
        private final LocalDate date;

        private OfDate(MonthView view, LocalDate date) {
            this.view = view;
            this.date = date;
        }

        public YearMonth month() {
            return view.month();
        }

        public Stake of(UnitStanding unit) {
            Obligation obligation = unit.first();
            return priced(unit.participant(), (month, miss) -> {
                Integer left = miss.isAlreadyLost(obligation)
                        ? Integer.valueOf(-1)
                        : miss.missesLeft(obligation).orElse(null);
                MissRule rule = obligation.program().misses();
                return new Stake(
                        rule != null && Objects.equals(left, 0)
                                ? falling(month, rule.groupOf(obligation.instrument())::contains)
                                : miss.ofUnit(obligation),
                        left);
            });
        }

        public Stake of(QuorumStanding quorum) {
            return priced(quorum.participant(), (month, miss) -> {
                Integer left = miss.datesLeft().orElse(null);
                return new Stake(Objects.equals(left, 0) ? falling(month, instrument -> true) : miss.ofDate(), left);
            });
        }

        private Stake priced(Participant participant, BiFunction<ParticipantMonth, MissCosts, Stake> price) {
            return view.result()
                    .participant(participant.id())
                    .map(month ->
                            price.apply(month, costs.get(month, key -> new MissCosts(view.result(), month, date))))
                    .orElse(Stake.NONE);
        }

        /** The figure that the month's page gives for the same risk. */
        private BigDecimal falling(ParticipantMonth month, Predicate<String> instruments) {
            return Exact.sum(
                    month.instruments().stream()
                            .map(InstrumentMonth::code)
                            .filter(instruments)
                            .toList(),
                    code -> view.forecast(month).instrument(code).orElseThrow().atStake());
        }
    }
}
