package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.statement.StatementSummary;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.AttachmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.StatementStore;

/** Tells a dispute's entries with what each did. */
public record Steps(AdjustmentStore adjustments, StatementStore statements, Attachments attachments) {
    /** An entry, with the money that it moved and the correcting statement that it issued. */
    public record Step(
            Dispute.Entry entry,
            boolean voided,
            @Nullable BigDecimal amount,
            @Nullable String statement,
            AttachmentStore.@Nullable Attachment attachment) {}

    List<Step> of(Dispute dispute) {
        List<Adjustment> made = Stream.concat(
                        adjustments.of(dispute.month()).stream(),
                        adjustments.voided(dispute.month()).stream().map(AdjustmentStore.Voided::adjustment))
                .toList();
        List<StatementSummary> issued = statements.of(dispute.month(), dispute.firm());
        List<Step> steps = new ArrayList<>();
        for (Dispute.Entry entry : dispute.entries()) {
            Long id = entry.adjustment();
            steps.add(new Step(
                    entry,
                    dispute.voided(steps.size()),
                    made.stream()
                            .filter(each -> Objects.equals(id, each.id()))
                            .map(Adjustment::amount)
                            .findFirst()
                            .orElse(null),
                    issued.stream()
                            .filter(summary ->
                                    summary.adjustments().stream().anyMatch(each -> Objects.equals(id, each.id())))
                            .map(StatementSummary::finalNumber)
                            .findFirst()
                            .orElse(null),
                    attachments.of(dispute, steps.size()).orElse(null)));
        }
        return steps;
    }
}
