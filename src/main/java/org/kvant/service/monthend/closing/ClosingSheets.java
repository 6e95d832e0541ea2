package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.service.trust.Reviews;
import org.kvant.statement.StatementSummary;
import org.kvant.store.trust.RulingStore;
import org.kvant.trust.Review;

/** One month before or after its close: the checks, and what it pays to whom. */
public record ClosingSheets(
        Register register, Checklist checklist, MonthWork work, Reviews reviews, StatementSummaries summaries) {
    /**
     * One month in full.
     *
     * @param checks none once it is closed
     * @param payouts each firm's latest statement, or its draft
     * @param review none for a month that the first release closed
     */
    public record Sheet(
            Register.Summary summary,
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
            return summary.stage() == Register.Stage.ENDED && checks.stream().noneMatch(Check::blocks);
        }

        public boolean waitsForJobs() {
            return checks.stream().anyMatch(check -> check.topic() == Check.Topic.JOBS && check.blocks());
        }

        public BigDecimal sum(Function<StatementSummary, BigDecimal> amount) {
            return StatementSummary.sum(payouts.stream().map(amount));
        }
    }

    public Sheet of(Actor actor, YearMonth month) {
        actor.requireAdmin();
        Register.Summary summary = register.summary(month);
        if (summary.stage() == Register.Stage.CLOSED) {
            Review review =
                    reviews.atClose(month).map(RulingStore.AtClose::review).orElse(null);
            return new Sheet(summary, List.of(), register.latest(month), review);
        }
        Checklist.Snapshot snapshot = checklist.snapshot(month, work.pending(month));
        MonthView view = snapshot.view();
        return new Sheet(
                summary,
                checklist.all(snapshot),
                summaries.firms(view).stream()
                        .map(firm -> summaries.draft(view, firm))
                        .toList(),
                snapshot.review());
    }
}
