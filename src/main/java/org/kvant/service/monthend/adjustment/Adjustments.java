package org.kvant.service.monthend.adjustment;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.ParticipantMonth;
import org.kvant.service.Actor;
import org.kvant.service.Confirmation;
import org.kvant.service.Confirmation.Fact;
import org.kvant.service.Consent;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Texts;
import org.kvant.service.approval.Approvals;
import org.kvant.service.approval.Proposal;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.statement.Billing;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The adjustments that the exchange starts by itself, and the voiding of any. */
public record Adjustments(
        Database database,
        Adjuster adjuster,
        AdjustmentStore store,
        DisputeStore disputes,
        StatementSummaries summaries,
        Approvals approvals,
        AuditLog audit,
        Clock clock) {
    public record Line(
            Adjustment adjustment, String firmName, Message subject, AdjustmentStore.@Nullable Voided voided) {}

    /** One whose month can be adjusted. */
    public record Candidate(String id, Message name) {}

    /** The lines are oldest first, the voided among them. */
    public record Listed(YearMonth month, boolean closed, List<Line> lines, List<Candidate> participants) {}

    public static String url(YearMonth month) {
        return "/admin/months/" + month + "/corrections";
    }

    public Listed list(Actor actor, YearMonth month) {
        actor.requireAdmin();
        MonthView view = adjuster.view(month);
        return new Listed(
                month,
                view.closed().isPresent(),
                Stream.concat(
                                store.of(month).stream().map(made -> line(made, null)),
                                store.voided(month).stream().map(voided -> line(voided.adjustment(), voided)))
                        .sorted(Comparator.comparingLong(
                                line -> line.adjustment().id()))
                        .toList(),
                view.result().participants().stream()
                        .map(each -> new Candidate(
                                each.id(), adjuster.who(each.participant().firm(), each.id())))
                        .toList());
    }

    public void add(Actor actor, Adjuster.Sum typed, Consent consent) {
        actor.requireAdmin();
        synchronized (adjuster) {
            MonthView view = adjuster.view(typed.month());
            Adjuster.Sum sum = checked(typed, view);
            String firm = adjuster.firmOf(sum);
            Message what = adjuster.describe(sum);
            adjuster.confirmation(sum, BigDecimal.ZERO).require(consent);
            database.write(() -> {
                adjuster.requireSameStage(view);
                approvals.require(
                        actor,
                        new Proposal(
                                Json.write(sum), Boolean.toString(view.closed().isPresent()), what, url(sum.month())));
                adjuster.add(sum);
                audit.record(actor, firm, what);
                if (view.closed().isPresent()) {
                    adjuster.correct(actor, sum.month(), firm);
                }
            });
        }
    }

    /** It then stands on no statement. Its dispute, if it has one, tells the firm so. */
    public void markVoid(Actor actor, YearMonth month, long id, String typedReason) {
        actor.requireAdmin();
        String reason = Texts.line("reason", typedReason, Adjuster.LONGEST_REASON);
        database.write(() -> {
            adjuster.requireOpen(month);
            Adjustment made = store.of(month).stream()
                    .filter(each -> each.id() == id)
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Message.of("adjustment.voided-already")));
            Message what = Message.of(
                    "adjustment.voiding",
                    new Argument.Roubles(made.amount()),
                    adjuster.who(made.firm(), made.participant()),
                    Wording.month(month),
                    reason);
            approvals.require(actor, new Proposal("void adjustment " + id, "", what, url(month)));
            store.add(new AdjustmentStore.Voided(made, reason, clock.instant(), actor.label()));
            disputes.behind(id)
                    .ifPresent(dispute -> disputes.add(
                            dispute.id(),
                            new Dispute.Entry(Dispute.Kind.VOID, reason, id, clock.instant(), actor.label())));
            audit.record(actor, made.firm(), what);
        });
    }

    /** What {@link #reissue} would put on the statement; empty if that is what it has. */
    public Optional<Billing> newerBilling(Actor actor, StatementSummary summary) {
        actor.requireAdmin();
        return Optional.of(summaries.billing(summary.month(), summary.firm()))
                .filter(now -> !now.equals(summary.stated()));
    }

    /** Corrects a statement's legal details and VAT to those stated now. Returns the new statement's number. */
    public String reissue(Actor actor, StatementSummary summary, Consent consent) {
        actor.requireAdmin();
        return database.write(() -> {
            StatementSummary latest = adjuster.latest(summary.month(), summary.firm());
            if (!latest.equals(summary)) {
                throw new Refusal(Message.of("billing.superseded", summary.finalNumber()));
            }
            Billing billing =
                    newerBilling(actor, latest).orElseThrow(() -> new Refusal(Message.of("billing.up-to-date")));
            StatementSummary next = latest.corrected(clock.instant(), latest.adjustments(), billing);
            Message what = Message.of(
                    "billing.reissuing", latest.finalNumber(), latest.firmName(), new Argument.Roubles(next.payable()));
            String terms = Json.write(billing);
            new Confirmation(
                            what,
                            List.of(
                                    Fact.of("statement.customer", Wording.customer(next)),
                                            Fact.of("statement.contractor", Wording.contractor(next)),
                                    Fact.of(
                                                    "statement.basis",
                                                    Wording.agreement(next).orElse(Message.of("billing.unstated"))),
                                            Fact.of("billing.vat", Wording.vatClause(next))),
                            List.of(Fact.money("statement.change", next.change())),
                            List.of(),
                            terms)
                    .require(consent);
            approvals.require(
                    actor,
                    new Proposal(
                            "reissue " + latest.finalNumber(), terms, what, "/statements/" + latest.finalNumber()));
            return adjuster.correct(actor, latest, billing);
        });
    }

    private Line line(Adjustment made, AdjustmentStore.@Nullable Voided voided) {
        return new Line(made, summaries.firmName(made.firm()), summaries.subject(made), voided);
    }

    private static Adjuster.Sum checked(Adjuster.Sum typed, MonthView view) {
        ParticipantMonth month = view.result()
                .participant(typed.participant())
                .orElseThrow(
                        () -> new FieldRefusal("participant", Message.of("portal.not-a-choice", typed.participant())));
        String instrument = typed.instrument().isEmpty()
                ? ""
                : month.instruments().stream()
                        .map(InstrumentMonth::code)
                        .filter(typed.instrument()::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new FieldRefusal(
                                "instrument", Message.of("adjustment.not-its-instrument", typed.instrument())));
        return new Adjuster.Sum(
                typed.month(),
                month.id(),
                instrument,
                Adjuster.checked(typed.amount()),
                Texts.lines("text", typed.reason(), Adjuster.LONGEST_REASON));
    }
}
