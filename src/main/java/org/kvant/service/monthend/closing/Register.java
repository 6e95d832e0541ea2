package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.monthend.statement.Periods;
import org.kvant.statement.StatementSummary;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.result.DayStore;
import org.kvant.text.Message;

/** What the admin sees of the months: where each stands, and what it has paid. */
public record Register(
        Exchanges exchanges, DayStore days, DisputeStore disputeStore, StatementStore statements, Clock clock) {
    public enum Stage {
        RUNNING,
        ENDED,
        CLOSED;

        public Message label() {
            return Message.of("closing.stage." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** The payout is absent until the close. */
    public record Summary(
            YearMonth month,
            Stage stage,
            @Nullable ClosedMonth close,
            int firmsReported,
            long openDisputes,
            @Nullable BigDecimal payout) {}

    /** Newest first. */
    public List<Summary> months(Actor actor) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        return Periods.of(state, state.exchange().participants(), MoscowTime.today(clock)).stream()
                .map(this::summary)
                .toList();
    }

    Summary summary(YearMonth month) {

        Exchanges.State state = exchanges.state();
        List<LocalDate> dates = state.exchange().market().calendar().datesOf(month);
        int reported = dates.isEmpty()
                ? 0
                : days.stamps(dates.get(0), dates.get(dates.size() - 1)).size();
        long disputes = disputeStore.of(month).stream().filter(Dispute::open).count();
        Stage open = Checklist.passed(dates, MoscowTime.today(clock)) ? Stage.ENDED : Stage.RUNNING;
        return state.closed(month)
                .map(close -> new Summary(
                        month,
                        Stage.CLOSED,
                        close,
                        reported,
                        disputes,
                        StatementSummary.sum(latest(month).stream().map(StatementSummary::total))))
                .orElseGet(() -> new Summary(month, open, null, reported, disputes, null));
    }

    List<StatementSummary> latest(YearMonth month) {
        Map<String, StatementSummary> byFirm = new TreeMap<>();
        statements.of(month).forEach(summary -> byFirm.put(summary.firm(), summary));
        return List.copyOf(byFirm.values());
    }
}
