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
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.text.Message;

/** Draws up first pages. For services only: it checks no permission. */
public record StatementSummaries(Firms firms, AdjustmentStore adjustmentStore, DisputeStore disputeStore, Clock clock) {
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
                List.of());
    }

    public List<StatementSummary.Adjusted> adjustments(YearMonth month, String firm) {
        List<Adjustment> made = adjustmentStore.of(month, firm);
        List<Dispute> disputes = made.isEmpty() ? List.of() : disputeStore.of(month);
        return made.stream()
                .map(adjustment -> new StatementSummary.Adjusted(
                        adjustment.id(),
                        adjustment.participant(),
                        Wording.fixed(subject(adjustment, disputes)),
                        adjustment.reason(),
                        adjustment.madeAt(),
                        adjustment.amount()))
                .toList();
    }

    private static Message subject(Adjustment adjustment, List<Dispute> disputes) {
        for (Dispute dispute : disputes) {
            for (Dispute.Entry entry : dispute.entries()) {
                if (Objects.equals(entry.adjustment(), adjustment.id())) {
                    Message unit = Dispute.describe(dispute.subject());
                    return entry.kind() == Dispute.Kind.EXCUSE
                            ? Message.of("statement.for-excuse", dispute.number(), unit)
                            : Message.of("statement.for-dispute", dispute.number(), unit);
                }
            }
        }
        return Message.of("statement.for-instrument", adjustment.instrument());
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
