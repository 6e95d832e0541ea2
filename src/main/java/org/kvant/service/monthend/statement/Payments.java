package org.kvant.service.monthend.statement;

import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.Confirmation;
import org.kvant.service.Consent;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.billing.PaymentStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** A final statement's way to being paid: the firm accepts it, and an admin marks it paid. */
public record Payments(Database database, StatementStore statements, PaymentStore store, AuditLog audit, Clock clock) {
    private static final int LONGEST_REFERENCE = 100;

    public Settlement get(Actor actor, String number) {
        return database.read(() -> {
            StatementSummary summary = statements.find(number).orElseThrow(NotFound::new);
            actor.requireFirm(summary.firm());
            return of(summary.month(), summary.firm()).get(summary.corrects().size());
        });
    }

    /** In the order of their issue. For services only: it checks no permission. */
    public List<Settlement> of(YearMonth month, String firm) {
        List<StatementSummary> issued = statements.of(month, firm);
        List<PaymentStore.Paid> payments = store.payments(month, firm);
        List<String> numbers =
                issued.stream().map(StatementSummary::finalNumber).toList();
        return IntStream.range(0, issued.size())
                .mapToObj(at -> new Settlement(
                        issued.get(at),
                        at < issued.size() - 1,
                        store.acceptance(numbers.get(at)).orElse(null),
                        payments.stream()
                                .filter(paid -> numbers.indexOf(paid.number()) <= at)
                                .toList()))
                .toList();
    }

    /** The accepted statements that wait for their money, oldest first. */
    public List<Settlement> unpaid(Actor actor) {
        actor.requireAdmin();
        return store.acceptedUnpaid().stream()
                .sorted()
                .map(number -> get(actor, number))
                .filter(Settlement::awaitsPayment)
                .toList();
    }

    /** Accepting twice changes nothing. */
    public void accept(Actor actor, String number) {
        String firm = actor.ownFirm();
        database.write(() -> {
            Settlement settlement = latest(actor, number);
            if (settlement.awaitsAcceptance()) {
                store.add(new PaymentStore.Accepted(number, clock.instant(), actor.label()));
                audit.record(
                        actor,
                        firm,
                        Message.of(
                                "billing.audit-accepted",
                                number,
                                new Argument.Roubles(settlement.summary().payable())));
            }
        });
    }

    /** For all that is still due. */
    public void markPaid(Actor actor, String number, LocalDate paidOn, String typedReference, Consent consent) {
        actor.requireAdmin();
        String reference = Texts.line("reference", typedReference, LONGEST_REFERENCE);
        database.write(() -> {
            Settlement settlement = latest(actor, number);
            LocalDate issued = LocalDate.ofInstant(settlement.summary().madeAt(), MoscowTime.ZONE);
            if (!settlement.awaitsPayment()) {
                throw new Refusal(Message.of("billing.nothing-due"));
            }
            if (paidOn.isBefore(issued) || paidOn.isAfter(MoscowTime.today(clock))) {
                throw new FieldRefusal("date", Message.of("billing.bad-payment-date", issued));
            }
            if (settlement.accepted() == null) {
                new Confirmation(
                                Message.of("billing.mark-paid"),
                                List.of(
                                        Confirmation.Fact.of("statement.number", number),
                                        Confirmation.Fact.money("billing.due", settlement.due())),
                                List.of(),
                                List.of(Message.of("billing.not-accepted")),
                                number)
                        .require(consent);
            }
            store.add(new PaymentStore.Paid(number, settlement.due(), paidOn, reference, actor.label()));
            audit.record(
                    actor,
                    settlement.summary().firm(),
                    Message.of(
                            "billing.audit-paid", number, new Argument.Roubles(settlement.due()), reference, paidOn));
        });
    }

    /** Only the month's last payment, for a later one was worked out from the earlier. */
    public void unmarkPaid(Actor actor, String number) {
        actor.requireAdmin();
        database.write(() -> {
            StatementSummary summary = get(actor, number).summary();
            List<PaymentStore.Paid> payments = store.payments(summary.month(), summary.firm());
            if (payments.isEmpty()
                    || !payments.get(payments.size() - 1).number().equals(number)) {
                throw new Refusal(Message.of("billing.not-last-payment"));
            }
            store.deletePayment(number);
            audit.record(actor, summary.firm(), Message.of("billing.audit-unpaid", number));
        });
    }

    private Settlement latest(Actor actor, String number) {
        Settlement settlement = get(actor, number);
        if (settlement.superseded()) {
            throw new Refusal(Message.of("billing.superseded", number));
        }
        return settlement;
    }
}
