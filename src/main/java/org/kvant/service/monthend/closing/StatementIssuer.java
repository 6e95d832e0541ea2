package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.kvant.service.Actor;
import org.kvant.service.approval.Proposal;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.measure.Replays;
import org.kvant.service.monthend.statement.Details;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.Json;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.trust.Review;

/** What a close leaves behind: each firm's final statement, and the review that they rest on. */
public record StatementIssuer(
        StatementSummaries summaries,
        Replays replays,
        StatementStore store,
        RulingStore rulings,
        AuditLog audit,
        Clock clock) {
    record Prepared(StatementSummary draft, StatementStore.PackedDetail detail) {}

    /** The slow part, which stores nothing. */
    List<Prepared> prepare(MonthView view, Review review) {
        Details details = new Details(replays, view, review);
        return summaries.firms(view).stream()
                .map(firm ->
                        new Prepared(summaries.draft(view, firm), new StatementStore.PackedDetail(details.of(firm))))
                .toList();
    }

    /** An adjustment can add a firm, and a ruling can be made, without the view changing. */
    boolean stillHold(List<Prepared> prepared, MonthView view, Review review) {
        List<String> firms = summaries.firms(view);
        return firms.size() == prepared.size()
                && Review.about(firms, rulings.of(view.month())).equals(review.rulings());
    }

    /** The close as a second admin approves it: each firm's sum, and where it is to be paid. */
    Proposal proposal(MonthView view) {
        List<StatementSummary> drafts = summaries.firms(view).stream()
                .map(firm -> summaries.draft(view, firm))
                .toList();
        return new Proposal(
                "close " + view.month(),
                Json.write(drafts.stream()
                        .map(draft -> List.of(draft.firm(), draft.payable(), draft.stated()))
                        .toList()),
                Message.of(
                        "approval.close",
                        Wording.month(view.month()),
                        drafts.size(),
                        new Argument.Roubles(
                                StatementSummary.sum(drafts.stream().map(StatementSummary::payable)))),
                "/admin/months/" + view.month());
    }

    void issue(Actor actor, YearMonth month, List<Prepared> prepared, RulingStore.AtClose found) {
        Instant now = clock.instant();
        List<BigDecimal> totals = new ArrayList<>();
        for (Prepared each : prepared) {
            String firm = each.draft().firm();
            String number = String.format(
                    Locale.ROOT, "%d%02d-%03d", month.getYear(), month.getMonthValue(), totals.size() + 1);
            StatementSummary summary = each.draft()
                    .issued(number, now, summaries.adjustments(month, firm), summaries.billing(month, firm));
            store.addFirst(summary, each.detail());
            totals.add(summary.payable());
            audit.record(
                    actor, firm, Message.of("closing.audit-issued", number, new Argument.Roubles(summary.payable())));
        }
        audit.record(
                actor,
                null,
                Message.of(
                        "closing.audit-closed",
                        Wording.month(month),
                        totals.size(),
                        new Argument.Roubles(StatementSummary.sum(totals.stream()))));
        rulings.keep(month, found);
    }

    List<StatementSummary> firstStatements(YearMonth month) {
        return store.of(month).stream()
                .filter(summary -> summary.corrects().isEmpty())
                .toList();
    }

    List<Message> warnings(YearMonth month) {
        return rulings.atClose(month).map(RulingStore.AtClose::warnings).orElse(List.of());
    }
}
