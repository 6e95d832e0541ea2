package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Forbidden;
import org.kvant.service.Services;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.statement.StatementSummary;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.ExcuseStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * The exchange's side of a dispute. In an open month an excuse changes the results. A closed month's results never change:
 * there an excuse is paid as an adjustment, and every adjustment issues a correcting statement.
 */
public final class Decisions {
    private static final BigDecimal LARGEST_ADJUSTMENT = new BigDecimal("1000000000");

    private final Services services;
    private final Core core;
    private final Disputes disputes;
    private final DisputeStore store;

    /**
     * An admin's word.
     *
     * @param amount for an adjustment; below zero to take money away
     * @param entriesSeen how many the dispute had on the admin's page, so that nothing is decided blind, or paid twice
     */
    public record Decision(
            Dispute.Kind kind, String text, @Nullable BigDecimal amount, int entriesSeen) {}

    public Decisions(Services services) {
        this.services = services;
        core = services.core();
        disputes = new Disputes(services);
        store = new DisputeStore(core.database());
    }

    /** What excusing the miss would add to the reward as it stands; empty if there is no miss to excuse. */
    public Optional<BigDecimal> excuseWorth(Actor actor, long id) {
        actor.requireAdmin();
        Dispute dispute = disputes.find(actor, id);
        if (dispute.has(Dispute.Kind.EXCUSE)
                || disputes.facts(dispute.subject(), dispute.month())
                        .filter(Disputes.Facts::excusable)
                        .isEmpty()) {
            return Optional.empty();
        }
        List<Excuse> earlier = store.of(dispute.month()).stream()
                .filter(other -> other.has(Dispute.Kind.EXCUSE))
                .map(Dispute::subject)
                .toList();
        return Optional.of(new ExcuseWorth(services.months().today(dispute.month())).of(dispute.subject(), earlier));
    }

    /** One at a time, for a late excuse is worth what the earlier ones have left. */
    public synchronized void decide(Actor actor, long id, Decision decision) {
        actor.requireAdmin();
        Dispute dispute = disputes.find(actor, id);
        boolean closed = closed(dispute);
        requireUnchanged(dispute, decision, closed);
        String text = Disputes.checked(decision.text());
        BigDecimal amount = switch (decision.kind()) {
            case ANSWER -> null;
            case ADJUSTMENT -> checked(decision.amount());
            case EXCUSE -> {
                BigDecimal worth = excuseWorth(actor, id).orElseThrow(() -> new Refusal(Message.of("dispute.no-miss")));
                yield closed ? worth : null;
            }
            case CLAIM -> throw new Forbidden();
        };
        core.database().write(() -> {
            requireUnchanged(disputes.find(actor, id), decision, closed);
            Instant now = core.clock().instant();
            Long adjustment = amount == null ? null : adjust(dispute, amount, text, now);
            store.add(id, new Dispute.Entry(decision.kind(), text, adjustment, now, actor.label()));
            core.audit().record(actor, dispute.firm(), deed(dispute, decision.kind(), amount, text));
            if (closed && amount != null) {
                correct(actor, dispute, now);
            } else if (decision.kind() == Dispute.Kind.EXCUSE) {
                core.changes().apply(() -> new ExcuseStore(core.database()).add(dispute.subject()));
            }
        });
    }

    private void requireUnchanged(Dispute dispute, Decision decision, boolean wasClosed) {
        if (dispute.entries().size() != decision.entriesSeen() || closed(dispute) != wasClosed) {
            throw new Refusal(Message.of("dispute.changed"));
        }
    }

    private long adjust(Dispute dispute, BigDecimal amount, String reason, Instant now) {
        Excuse subject = dispute.subject();
        return new AdjustmentStore(core.database())
                .add(new Adjustment(
                        0,
                        dispute.month(),
                        dispute.firm(),
                        subject.participant(),
                        subject.instrument(),
                        amount,
                        reason,
                        now));
    }

    private void correct(Actor actor, Dispute dispute, Instant now) {
        StatementStore statements = new StatementStore(core.database());
        List<StatementSummary> issued = statements.of(dispute.month(), dispute.firm());
        if (issued.isEmpty()) {
            throw new Refusal(Message.of("dispute.no-statement"));
        }
        StatementSummary summary = issued.get(issued.size() - 1)
                .corrected(now, new StatementSummaries(core).adjustments(dispute.month(), dispute.firm()));
        statements.add(summary);
        core.audit()
                .record(
                        actor,
                        dispute.firm(),
                        Message.of(
                                "dispute.audit-corrected",
                                summary.finalNumber(),
                                issued.get(0).finalNumber(),
                                new Argument.Roubles(summary.total())));
    }

    private static Message deed(Dispute dispute, Dispute.Kind kind, @Nullable BigDecimal amount, String text) {
        Message what =
                Message.of("dispute.audit-" + kind.code(), dispute.number(), Dispute.describe(dispute.subject()));
        return amount == null
                ? Message.of("dispute.audit-reason", what, text)
                : Message.of("dispute.audit-paid", what, new Argument.Roubles(amount), text);
    }

    private static BigDecimal checked(@Nullable BigDecimal amount) {
        if (amount == null
                || amount.signum() == 0
                || amount.stripTrailingZeros().scale() > 2
                || amount.abs().compareTo(LARGEST_ADJUSTMENT) > 0) {
            throw new FieldRefusal("amount", Message.of("dispute.bad-amount", LARGEST_ADJUSTMENT));
        }
        return amount.setScale(2, RoundingMode.UNNECESSARY);
    }

    private boolean closed(Dispute dispute) {
        return services.exchanges().state().closed(dispute.month()).isPresent();
    }
}
