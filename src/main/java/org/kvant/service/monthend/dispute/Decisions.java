package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Consent;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.approval.Approvals;
import org.kvant.service.approval.Proposal;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.monthend.adjustment.Adjuster;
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
        Attachments attachments,
        Approvals approvals,
        AuditLog audit,
        Clock clock) {
    /**
     * What an admin decides.
     *
     * @param amount for an adjustment; below zero to take money away
     * @param entriesSeen how many the dispute had on the admin's page, so that nothing is decided blind, or paid twice
     * @param file only with a decision that moves no money
     */
    public record Decision(
            Dispute.Kind kind,
            String text,
            @Nullable BigDecimal amount,
            int entriesSeen,
            Attachments.@Nullable Sent file) {
        boolean movesMoney() {
            return kind != Dispute.Kind.ANSWER && kind != Dispute.Kind.REJECTION;
        }
    }

    /**
     * What can be decided.
     *
     * @param excuseWorth what excusing the miss would add to the reward as it stands; absent if there is no miss to excuse
     * @param missCost the larger of that and the pay that the obligation lacks; zero if it has cost nothing
     */
    public record Options(
            List<Dispute.Kind> kinds, @Nullable BigDecimal excuseWorth, BigDecimal missCost) {}

    public Options options(Actor actor, long id) {
        actor.requireAdmin();
        Dispute dispute = find(id);
        Optional<DisputedObligations.Facts> facts = obligations.facts(dispute.subject(), dispute.month());
        boolean excused = dispute.has(Dispute.Kind.EXCUSE);
        BigDecimal worth =
                !excused && facts.filter(DisputedObligations.Facts::excusable).isPresent()
                        ? obligations.excuseWorth(dispute)
                        : null;
        List<Dispute.Kind> kinds = new ArrayList<>(List.of(Dispute.Kind.ANSWER, Dispute.Kind.REJECTION));
        if (worth != null) {
            kinds.add(Dispute.Kind.EXCUSE);
        }
        if (excused && !obligations.closed(dispute)) {
            kinds.add(Dispute.Kind.VOID);
        }
        kinds.add(Dispute.Kind.ADJUSTMENT);
        BigDecimal cost = facts.map(DisputedObligations.Facts::cost).orElse(BigDecimal.ZERO);
        return new Options(kinds, worth, worth == null ? cost : cost.max(worth));
    }

    public void decide(Actor actor, long id, Decision decision, Consent consent) {
        actor.requireAdmin();
        synchronized (adjuster) {
            Dispute dispute = find(id);
            boolean closed = obligations.closed(dispute);
            requireUnchanged(dispute, decision, closed);
            String text = Texts.lines("text", decision.text(), Adjuster.LONGEST_REASON);
            Options options = options(actor, id);
            requireOffered(decision, options);
            BigDecimal amount = decision.kind() == Dispute.Kind.ADJUSTMENT
                    ? Adjuster.checked(decision.amount())
                    : decision.kind() == Dispute.Kind.EXCUSE && closed ? options.excuseWorth() : null;
            Adjuster.Sum sum = amount == null
                    ? null
                    : new Adjuster.Sum(
                            dispute.month(),
                            dispute.subject().participant(),
                            dispute.subject().instrument(),
                            amount,
                            text);
            if (sum != null) {
                adjuster.confirmation(sum, options.missCost()).require(consent);
            }
            database.write(() -> {
                requireUnchanged(find(id), decision, closed);
                if (decision.movesMoney()) {
                    Message what = Message.of(
                            "dispute.proposed",
                            dispute.number(),
                            Message.of("dispute.choice." + decision.kind().code()),
                            sum == null ? text : adjuster.describe(sum));
                    approvals.require(
                            actor,
                            new Proposal(
                                    "decide " + id, decision.entriesSeen() + " " + closed, what, "/disputes/" + id));
                }
                store.add(
                        id,
                        new Dispute.Entry(
                                decision.kind(),
                                text,
                                sum == null ? null : adjuster.add(sum),
                                clock.instant(),
                                actor.label()));
                attachments.add(find(id), decision.file());
                audit.record(actor, dispute.firm(), auditText(dispute, decision.kind(), amount, text));
                takeEffect(actor, dispute, decision.kind(), closed && sum != null);
            });
        }
    }

    private void takeEffect(Actor actor, Dispute dispute, Dispute.Kind kind, boolean paidAfterClose) {
        if (paidAfterClose) {
            adjuster.correct(actor, dispute.month(), dispute.firm());
        } else if (kind == Dispute.Kind.EXCUSE) {
            obligations.excuse(dispute.subject());
        } else if (kind == Dispute.Kind.VOID) {
            obligations.revokeExcuse(dispute.subject());
        }
    }

    private Dispute find(long id) {
        return store.find(id).orElseThrow(NotFound::new);
    }

    private void requireUnchanged(Dispute dispute, Decision decision, boolean wasClosed) {
        if (dispute.entries().size() != decision.entriesSeen() || obligations.closed(dispute) != wasClosed) {
            throw new Refusal(Message.of("dispute.changed"));
        }
    }

    private static void requireOffered(Decision decision, Options options) {
        if (decision.kind() == Dispute.Kind.CLAIM) {
            throw new Forbidden();
        }
        if (!options.kinds().contains(decision.kind())) {
            throw new Refusal(
                    Message.of(decision.kind() == Dispute.Kind.VOID ? "dispute.no-excuse" : "dispute.no-miss"));
        }
        if (decision.file() != null && decision.movesMoney()) {
            throw new FieldRefusal("file", Message.of("dispute.file-apart"));
        }
    }

    private static Message auditText(Dispute dispute, Dispute.Kind kind, @Nullable BigDecimal amount, String text) {
        Message what =
                Message.of("dispute.audit-" + kind.code(), dispute.number(), Dispute.describe(dispute.subject()));
        return amount == null
                ? Message.of("dispute.audit-reason", what, text)
                : Message.of("dispute.audit-paid", what, new Argument.Roubles(amount), text);
    }
}
