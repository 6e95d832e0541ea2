package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.monthend.statement.Settlement;
import org.kvant.service.trust.Reviews;
import org.kvant.statement.StatementSummary;
import org.kvant.store.trust.RulingStore;
import org.kvant.trust.Review;

/** One month before or after its close: the checks, and what it pays to whom. */
public record ClosingSheets(Register register, Checklist checklist, MonthWork work, Reviews reviews) {
    /**
     * One month in full.
     *
     * @param checks none once it is closed
     * @param payouts each firm's latest statement, or its draft
     * @param settlements of those statements; none before the close
     * @param review none for a month that the first release closed
     */
    public record Sheet(
            Register.Summary summary,
            List<Check> checks,
            List<StatementSummary> payouts,
            List<Settlement> settlements,
            @Nullable Review review) {
        public Optional<Settlement> settlement(StatementSummary payout) {
            return settlements.stream()
                    .filter(each -> each.number().equals(payout.number()))
                    .findFirst();
        }

        /** Absent unless some statement says how VAT applies. */
        public @Nullable BigDecimal vat() {
            return payouts.stream()
                    .map(StatementSummary::vat)
                    .filter(Objects::nonNull)
                    .reduce(BigDecimal::add)
                    .orElse(null);
        }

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
            List<Settlement> latest = register.latest(month);
            return new Sheet(
                    summary, List.of(), latest.stream().map(Settlement::summary).toList(), latest, review);
        }
        Checklist.Snapshot snapshot = checklist.snapshot(month, work.pending(month));
        return new Sheet(summary, checklist.all(snapshot), snapshot.drafts(), List.of(), snapshot.review());
    }
}
