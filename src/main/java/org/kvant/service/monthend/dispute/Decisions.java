package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.store.Database;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * The exchange's side of a dispute. In an open month an excuse changes the results. A closed month's results never change:
 * there an excuse is paid as an adjustment, and every adjustment issues a correcting statement.
 */
public record Decisions(
        Database database,
        DisputeStore store,
        DisputedObligations obligations,
        Adjuster adjuster,
        AuditLog audit,
        Clock clock) {
    private static final BigDecimal LARGEST_ADJUSTMENT = new BigDecimal("1000000000");

    /**
     * What an admin decides.
     *
     * @param amount for an adjustment; below zero to take money away
     * @param entriesSeen how many the dispute had on the admin's page, so that nothing is decided blind, or paid twice
     */
    public record Decision(
            Dispute.Kind kind, String text, @Nullable BigDecimal amount, int entriesSeen) {}

    /** What excusing the miss would add to the reward as it stands; empty if there is no miss to excuse. */
    public Optional<BigDecimal> excuseWorth(Actor actor, long id) {
        actor.requireAdmin();
        Dispute dispute = find(id);
        if (dispute.has(Dispute.Kind.EXCUSE)
                || obligations
                        .facts(dispute.subject(), dispute.month())
                        .filter(DisputedObligations.Facts::excusable)
                        .isEmpty()) {
            return Optional.empty();
        }
        List<Excuse> earlier = store.of(dispute.month()).stream()
                .filter(other -> other.has(Dispute.Kind.EXCUSE))
                .map(Dispute::subject)
                .toList();
        return Optional.of(obligations.excuseWorth(dispute, earlier));
    }

    /** One at a time, for a late excuse is worth what the earlier ones have left. */
    public synchronized void decide(Actor actor, long id, Decision decision) {
        actor.requireAdmin();
        Dispute dispute = find(id);
        boolean closed = obligations.closed(dispute);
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
        database.write(() -> {
            requireUnchanged(find(id), decision, closed);
            Instant now = clock.instant();
            Long adjustment = amount == null ? null : adjuster.adjust(dispute, amount, text, now);
            store.add(id, new Dispute.Entry(decision.kind(), text, adjustment, now, actor.label()));
            audit.record(actor, dispute.firm(), auditText(dispute, decision.kind(), amount, text));
            if (closed && amount != null) {
                adjuster.correct(actor, dispute, now);
            } else if (decision.kind() == Dispute.Kind.EXCUSE) {
                obligations.excuse(dispute.subject());
            }
        });
    }

    private Dispute find(long id) {
        return store.find(id).orElseThrow(NotFound::new);
    }

    private void requireUnchanged(Dispute dispute, Decision decision, boolean wasClosed) {
        if (dispute.entries().size() != decision.entriesSeen() || obligations.closed(dispute) != wasClosed) {
            throw new Refusal(Message.of("dispute.changed"));
        }
    }

    private static Message auditText(Dispute dispute, Dispute.Kind kind, @Nullable BigDecimal amount, String text) {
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
}
