package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.Services;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.monthend.statement.Details;
import org.kvant.service.monthend.statement.StatementSummaries;
import org.kvant.service.result.MonthView;
import org.kvant.statement.StatementSummary;
import org.kvant.statement.Wording;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.job.Job;
import org.kvant.store.monthend.StatementStore;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.trust.Review;

/**
 * Makes a month final. The statements are drawn up first, and stored only if the month has not moved meanwhile. If it
 * keeps moving, they are drawn up while all writers wait, so that no firm can put the close off by sending files.
 */
public final class Closing {
    private static final int ATTEMPTS_BESIDE_WRITERS = 2;
    private static final Duration WAIT_FOR_JOBS = Duration.ofSeconds(10);

    private final Services services;
    private final Core core;
    private final RulingStore rulings;
    private final MonthWork work;
    private final StatementStore store;
    private final StatementSummaries summaries;

    /** The close as it happened, with the statements that it issued. */
    public record Closed(ClosedMonth close, List<StatementSummary> statements, List<Message> warnings) {}

    private record Prepared(StatementSummary draft, StatementStore.PackedDetail detail) {}

    public Closing(Services services) {
        this.services = services;
        core = services.core();
        rulings = new RulingStore(core.database());
        work = services.monthWork();
        store = new StatementStore(core.database());
        summaries = new StatementSummaries(core);
    }

    /** Closing a closed month changes nothing, and gives the same answer. Throws {@link Blocked}. */
    public Closed close(Actor actor, YearMonth month) {
        actor.requireAdmin();
        List<LocalDate> dates =
                services.exchanges().of(month).market().calendar().datesOf(month);
        boolean due = closed(month).isEmpty() && Checklist.passed(dates, core.today());
        List<Job> acknowledged = due ? work.acknowledged(month) : List.of();
        for (int attempt = 0; attempt < ATTEMPTS_BESIDE_WRITERS && closed(month).isEmpty(); attempt++) {
            work.await(month, acknowledged, due ? WAIT_FOR_JOBS : Duration.ZERO);
            attempt(actor, month, acknowledged);
        }
        if (closed(month).isEmpty()) {
            core.database().write(() -> attempt(actor, month, acknowledged));
        }
        return new Closed(
                closed(month).orElseThrow(() -> new Blocked(month, List.of(Message.of("closing.keeps-changing")))),
                store.of(month).stream()
                        .filter(summary -> summary.corrects().isEmpty())
                        .toList(),
                rulings.atClose(month).map(RulingStore.AtClose::warnings).orElse(List.of()));
    }

    private void attempt(Actor actor, YearMonth month, List<Job> acknowledged) {
        Checklist checklist =
                Checklist.of(services, month, new MonthWork.Pending(work.holding(month, acknowledged), 0));
        MonthView view = checklist.view();
        if (view.closed().isPresent()) {
            return;
        }
        List<Message> blocking = checklist.all().stream()
                .filter(Check::blocks)
                .map(Check::reason)
                .toList();
        if (!blocking.isEmpty()) {
            throw new Blocked(month, blocking);
        }
        Details details = new Details(services.replays(), view, checklist.review());
        List<Prepared> prepared = summaries.firms(view).stream()
                .map(firm ->
                        new Prepared(summaries.draft(view, firm), new StatementStore.PackedDetail(details.of(firm))))
                .toList();
        RulingStore.AtClose found = new RulingStore.AtClose(checklist.review(), checklist.warnings());
        core.database().write(() -> {
            if (unchanged(checklist, acknowledged, prepared)) {
                services.core().freezer().freeze(actor, month, () -> {
                    issue(actor, month, prepared);
                    rulings.keep(month, found);
                });
            }
        });
    }

    /** A view stays the same object until something that it is made of changes, another close included. */
    private boolean unchanged(Checklist checklist, List<Job> acknowledged, List<Prepared> prepared) {
        YearMonth month = checklist.view().month();
        List<String> firms = summaries.firms(checklist.view());
        return services.months().over(month).equals(checklist.view())
                && firms.size() == prepared.size()
                && Review.about(firms, rulings.of(month))
                        .equals(checklist.review().rulings())
                && work.holding(month, acknowledged).isEmpty();
    }

    private void issue(Actor actor, YearMonth month, List<Prepared> prepared) {
        Instant now = core.clock().instant();
        List<BigDecimal> totals = new ArrayList<>();
        for (Prepared each : prepared) {
            String firm = each.draft().firm();
            String number = String.format(
                    Locale.ROOT, "%d%02d-%03d", month.getYear(), month.getMonthValue(), totals.size() + 1);
            StatementSummary summary = each.draft().issued(number, now, summaries.adjustments(month, firm));
            store.addFirst(summary, each.detail());
            totals.add(summary.total());
            core.audit()
                    .record(
                            actor,
                            firm,
                            Message.of("closing.audit-issued", number, new Argument.Roubles(summary.total())));
        }
        core.audit()
                .record(
                        actor,
                        null,
                        Message.of(
                                "closing.audit-closed",
                                Wording.month(month),
                                totals.size(),
                                new Argument.Roubles(StatementSummary.sum(totals.stream()))));
    }

    private Optional<ClosedMonth> closed(YearMonth month) {
        return services.exchanges().state().closed(month);
    }
}
