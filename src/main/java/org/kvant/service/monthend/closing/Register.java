package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.monthend.statement.Payments;
import org.kvant.service.monthend.statement.Periods;
import org.kvant.service.monthend.statement.Settlement;
import org.kvant.statement.StatementSummary;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.reference.ReportedDates;
import org.kvant.store.result.DayStore;
import org.kvant.text.Message;

/** What the admin sees of the months: where each stands, and what it has paid. */
public record Register(
        Exchanges exchanges,
        DayStore days,
        DisputeStore disputeStore,
        StatementStore statements,
        Payments payments,
        ReportedDates reportedDates,
        Clock clock) {
    public enum Stage {
        RUNNING,
        ENDED,
        CLOSED;

        public Message label() {
            return Message.of("closing.stage." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** The payout, and the part of it still due, are absent until the close. */
    public record Summary(
            YearMonth month,
            Stage stage,
            @Nullable ClosedMonth close,
            int firmsReported,
            long openDisputes,
            @Nullable BigDecimal payout,
            @Nullable BigDecimal due) {}

    /** Newest first. */
    public List<Summary> months(Actor actor) {
        actor.requireAdmin();
        Exchanges.State state = exchanges.state();
        return Periods.of(state, state.exchange().participants(), reportedDates, MoscowTime.today(clock)).stream()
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
        List<Settlement> latest = latest(month);
        return state.closed(month)
                .map(close -> new Summary(
                        month,
                        Stage.CLOSED,
                        close,
                        reported,
                        disputes,
                        StatementSummary.sum(
                                latest.stream().map(each -> each.summary().payable())),
                        StatementSummary.sum(latest.stream().map(Settlement::due))))
                .orElseGet(() -> new Summary(month, open, null, reported, disputes, null, null));
    }

    /** Each firm's latest statement. */
    List<Settlement> latest(YearMonth month) {
        return statements.of(month).stream()
                .map(StatementSummary::firm)
                .distinct()
                .sorted()
                .flatMap(firm -> payments.of(month, firm).stream())
                .filter(each -> !each.superseded())
                .toList();
    }
}
