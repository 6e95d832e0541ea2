package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.service.monthend.adjustment.Plausibility;
import org.kvant.service.result.MonthView;
import org.kvant.statement.Billing;
import org.kvant.statement.StatementSummary;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** The checklist's lines about the statements themselves. */
final class PayoutChecks {
    private PayoutChecks() {}

    /** Lists every one, and warns if any is out of all proportion. */
    static Check adjustments(MonthView view, List<StatementSummary> drafts) {
        List<Message> questioned = new ArrayList<>();
        List<Message> others = new ArrayList<>();
        for (StatementSummary draft : drafts) {
            for (StatementSummary.Adjusted made : draft.adjustments()) {
                Message finding = Message.of(
                        "closing.adjustment",
                        draft.firmName(),
                        made.participant(),
                        new Argument.Roubles(made.amount()),
                        made.reason());
                Plausibility.beyondTheMonth(view, made.participant(), made.amount())
                        .ifPresentOrElse(
                                why -> questioned.add(Message.of("closing.also", finding, why)),
                                () -> others.add(finding));
            }
        }
        List<Message> all = Stream.concat(questioned.stream(), others.stream()).toList();
        if (all.isEmpty()) {
            return new Check(
                    Check.Topic.ADJUSTMENTS, Check.Verdict.CLEAR, Message.of("closing.clear.adjustments"), all);
        }
        BigDecimal sum = StatementSummary.sum(drafts.stream().map(StatementSummary::adjusted));
        return new Check(
                Check.Topic.ADJUSTMENTS,
                questioned.isEmpty() ? Check.Verdict.NOTES : Check.Verdict.WARNS,
                Message.of("closing.found.adjustments", all.size(), new Argument.Roubles(sum)),
                all);
    }

    /** Only a note until the exchange has stated any of it, for it may make out its payments elsewhere. */
    static Check billing(List<StatementSummary> drafts) {
        List<Message> findings = drafts.stream()
                .flatMap(draft -> draft.stated().lacks().stream()
                        .reduce((some, next) -> Message.of("closing.and", some, next))
                        .map(lacks -> Message.of("closing.such-as", draft.firmName(), lacks))
                        .stream())
                .toList();
        if (findings.isEmpty()) {
            return new Check(Check.Topic.BILLING, Check.Verdict.CLEAR, Message.of("closing.clear.billing"), findings);
        }
        boolean begun = drafts.stream().anyMatch(draft -> !draft.stated().equals(Billing.NONE));
        return new Check(
                Check.Topic.BILLING,
                begun ? Check.Verdict.WARNS : Check.Verdict.NOTES,
                Message.of("closing.found.billing", findings.size()),
                findings);
    }
}
