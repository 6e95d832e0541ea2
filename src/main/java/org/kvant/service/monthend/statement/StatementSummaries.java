package org.kvant.service.monthend.statement;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.kvant.reward.InstrumentMonth;
import org.kvant.reward.ParticipantMonth;
import org.kvant.reward.Status;
import org.kvant.service.Actor;
import org.kvant.service.access.Firms;
import org.kvant.service.result.MonthView;
import org.kvant.statement.Billing;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.billing.BillingStore;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.OutageStore;
import org.kvant.text.Message;

/** Draws up first pages. For services only: it checks no permission. */
public record StatementSummaries(
        Firms firms,
        AdjustmentStore adjustmentStore,
        DisputeStore disputeStore,
        OutageStore outageStore,
        BillingStore billingStore,
        Clock clock) {
    /** The firms that a month has a statement for, in order. */
    public List<String> firms(MonthView view) {
        return Stream.concat(
                        view.result().participants().stream()
                                .map(month -> month.participant().firm()),
                        adjustmentStore.of(view.month()).stream().map(Adjustment::firm))
                .distinct()
                .sorted()
                .toList();
    }

    public String firmName(String firm) {
        return firms.get(Actor.SYSTEM, firm).name();
    }

    public StatementSummary draft(MonthView view, String firm) {
        List<LocalDate> dates = view.dates().isEmpty()
                ? List.of(view.month().atDay(1), view.month().atEndOfMonth())
                : view.dates();
        return new StatementSummary(
                null,
                clock.instant(),
                new StatementSummary.Period(
                        view.month(),
                        dates.get(0),
                        dates.get(dates.size() - 1),
                        view.result().horizon().asOf()),
                firm,
                firmName(firm),
                view.result().participantsOf(firm).stream()
                        .map(month -> service(month, view.total(month)))
                        .toList(),
                adjustments(view.month(), firm),
                List.of(),
                billing(view.month(), firm));
    }

    /** The services count as rendered on the month's last day, so its VAT applies. */
    public Billing billing(YearMonth month, String firm) {
        return billingStore.of(firm, month.atEndOfMonth());
    }

    public List<StatementSummary.Adjusted> adjustments(YearMonth month, String firm) {
        return adjustmentStore.of(month, firm).stream()
                .map(adjustment -> new StatementSummary.Adjusted(
                        adjustment.id(),
                        adjustment.participant(),
                        Wording.fixed(subject(adjustment)),
                        adjustment.reason(),
                        adjustment.madeAt(),
                        adjustment.amount()))
                .toList();
    }

    /** What an adjustment is for. */
    public Message subject(Adjustment adjustment) {
        return disputeStore
                .behind(adjustment.id())
                .map(dispute -> subject(adjustment, dispute))
                .or(() -> outageStore
                        .behind(adjustment.id())
                        .map(outage ->
                                Message.of("statement.for-outage", outage.span().text())))
                .orElseGet(() -> adjustment.instrument().isEmpty()
                        ? Message.of("statement.by-exchange")
                        : Message.of("statement.for-instrument", adjustment.instrument()));
    }

    private static Message subject(Adjustment adjustment, Dispute dispute) {
        boolean excuse = dispute.entries().stream()
                .anyMatch(entry ->
                        entry.kind() == Dispute.Kind.EXCUSE && Objects.equals(entry.adjustment(), adjustment.id()));
        return Message.of(
                excuse ? "statement.for-excuse" : "statement.for-dispute",
                dispute.number(),
                Dispute.describe(dispute.subject()));
    }

    private static StatementSummary.Service service(ParticipantMonth month, BigDecimal total) {
        List<InstrumentMonth> instruments = month.instruments();
        return new StatementSummary.Service(
                month.id(),
                month.program().name(),
                instruments.size(),
                (int) instruments.stream()
                        .filter(instrument -> month.notRendered(instrument).isEmpty())
                        .count(),
                instruments.stream().noneMatch(instrument -> instrument.has(Status.NOT_MEASURABLE)),
                total);
    }
}
