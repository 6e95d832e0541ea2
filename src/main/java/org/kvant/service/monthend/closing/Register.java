package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Services;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.monthend.statement.Periods;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.result.DayStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Message;
import org.kvant.trust.Review;

/** What the admin sees of the months: where each stands, and what it pays to whom. */
public record Register(Services services) {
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

    /**
     * One month in full.
     *
     * @param checks none once it is closed
     * @param payouts each firm's latest statement, or its draft
     * @param review none for a month that the first release closed
     */
    public record Sheet(
            Summary summary,
            List<Check> checks,
            List<StatementSummary> payouts,
            @Nullable Review review) {
        public String firmName(String firm) {
            return payouts.stream()
                    .filter(summary -> summary.firm().equals(firm))
                    .map(StatementSummary::firmName)
                    .findFirst()
                    .orElse(firm);
        }

        public boolean closable() {
            return summary.stage() == Stage.ENDED && checks.stream().noneMatch(Check::blocks);
        }

        public boolean waitsForJobs() {
            return checks.stream().anyMatch(check -> check.topic() == Check.Topic.JOBS && check.blocks());
        }

        public BigDecimal sum(Function<StatementSummary, BigDecimal> amount) {
            return StatementSummary.sum(payouts.stream().map(amount));
        }
    }

    /** Newest first. */
    public List<Summary> months(Actor actor) {
        actor.requireAdmin();
        Exchanges.State state = services.exchanges().state();
        List<YearMonth> closed = state.closed().stream().map(ClosedMonth::month).toList();
        return Periods.of(
                        state.exchange().market().calendar(),
                        state.exchange().participants(),
                        services.core().today(),
                        closed)
                .stream()
                .map(this::summary)
                .toList();
    }

    public Sheet month(Actor actor, YearMonth month) {
        actor.requireAdmin();
        Summary summary = summary(month);
        if (summary.stage() == Stage.CLOSED) {
            return new Sheet(
                    summary,
                    List.of(),
                    latest(month),
                    services.reviews()
                            .atClose(month)
                            .map(RulingStore.AtClose::review)
                            .orElse(null));
        }
        Checklist checklist = Checklist.of(services, month, services.monthWork().pending(month));
        StatementSummaries summaries = new StatementSummaries(services.core());
        return new Sheet(
                summary,
                checklist.all(),
                summaries.firms(checklist.view()).stream()
                        .map(firm -> summaries.draft(checklist.view(), firm))
                        .toList(),
                checklist.review());
    }

    private Summary summary(YearMonth month) {
        Database database = services.core().database();
        Exchanges.State state = services.exchanges().state();
        List<LocalDate> dates = state.exchange().market().calendar().datesOf(month);
        int reported = dates.isEmpty()
                ? 0
                : new DayStore(database)
                        .stamps(dates.get(0), dates.get(dates.size() - 1))
                        .size();
        long disputes = new DisputeStore(database)
                .of(month).stream().filter(Dispute::open).count();
        Stage open = Checklist.passed(dates, services.core().today()) ? Stage.ENDED : Stage.RUNNING;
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

    private List<StatementSummary> latest(YearMonth month) {
        Map<String, StatementSummary> byFirm = new TreeMap<>();
        new StatementStore(services.core().database())
                .of(month)
                .forEach(summary -> byFirm.put(summary.firm(), summary));
        return List.copyOf(byFirm.values());
    }
}
