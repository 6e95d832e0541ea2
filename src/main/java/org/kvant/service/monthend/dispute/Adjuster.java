package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.statement.StatementSummary;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The money that disputes move: adjustments, and the correcting statements that they issue in a closed month. */
public record Adjuster(AdjustmentStore store, StatementStore statements, StatementSummaries summaries, AuditLog audit) {
    long adjust(Dispute dispute, BigDecimal amount, String reason, Instant now) {
        Excuse subject = dispute.subject();
        return store.add(new Adjustment(
                0, dispute.month(), dispute.firm(), subject.participant(), subject.instrument(), amount, reason, now));
    }

    void correct(Actor actor, Dispute dispute, Instant now) {
        List<StatementSummary> issued = statements.of(dispute.month(), dispute.firm());
        if (issued.isEmpty()) {
            throw new Refusal(Message.of("dispute.no-statement"));
        }
        StatementSummary summary =
                issued.get(issued.size() - 1).corrected(now, summaries.adjustments(dispute.month(), dispute.firm()));
        statements.add(summary);
        audit.record(
                actor,
                dispute.firm(),
                Message.of(
                        "dispute.audit-corrected",
                        summary.finalNumber(),
                        issued.get(0).finalNumber(),
                        new Argument.Roubles(summary.total())));
    }

    List<Disputes.Step> steps(Dispute dispute) {
        List<Adjustment> adjustments = store.of(dispute.month());
        List<StatementSummary> issued = statements.of(dispute.month(), dispute.firm());
        return dispute.entries().stream()
                .map(entry -> step(entry, adjustments, issued))
                .toList();
    }

    private static Disputes.Step step(
            Dispute.Entry entry, List<Adjustment> adjustments, List<StatementSummary> issued) {
        Long made = entry.adjustment();
        if (made == null) {
            return new Disputes.Step(entry, null, null);
        }
        return new Disputes.Step(
                entry,
                adjustments.stream()
                        .filter(adjustment -> adjustment.id() == made)
                        .map(Adjustment::amount)
                        .findFirst()
                        .orElseThrow(),
                issued.stream()
                        .filter(summary -> summary.adjustments().stream().anyMatch(adjusted -> adjusted.id() == made))
                        .map(StatementSummary::finalNumber)
                        .findFirst()
                        .orElse(null));
    }
}
