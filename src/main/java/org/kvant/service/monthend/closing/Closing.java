package org.kvant.service.monthend.closing;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.approval.ApprovalNeeded;
import org.kvant.service.approval.Approvals;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.exchange.MonthFreezer;
import org.kvant.service.measure.MonthWork;
import org.kvant.service.result.MonthView;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.job.Job;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Message;

/**
 * Makes a month final. The statements are drawn up first, and stored only if the month has not moved meanwhile. If it
 * keeps moving, they are drawn up while all writers wait, so that no firm can put the close off by sending files.
 */
public record Closing(
        Database database,
        Exchanges exchanges,
        MonthFreezer freezer,
        MonthWork work,
        Checklist checklist,
        StatementIssuer issuer,
        Approvals approvals,
        Clock clock) {
    private static final int ATTEMPTS_BESIDE_WRITERS = 2;
    private static final Duration WAIT_FOR_JOBS = Duration.ofSeconds(10);

    /** The close as it happened, with the statements that it issued. */
    public record Closed(ClosedMonth close, List<StatementSummary> statements, List<Message> warnings) {}

    /** Closing a closed month changes nothing, and gives the same answer. Throws {@link Blocked} and {@link ApprovalNeeded}. */
    public Closed close(Actor actor, YearMonth month) {
        actor.requireAdmin();
        List<LocalDate> dates = exchanges.of(month).market().calendar().datesOf(month);
        boolean due = closed(month).isEmpty() && Checklist.passed(dates, MoscowTime.today(clock));
        List<Job> acknowledged = due ? work.acknowledged(month) : List.of();
        for (int attempt = 0; attempt < ATTEMPTS_BESIDE_WRITERS && closed(month).isEmpty(); attempt++) {
            work.await(month, acknowledged, due ? WAIT_FOR_JOBS : Duration.ZERO);
            attempt(actor, month, acknowledged);
        }
        if (closed(month).isEmpty()) {
            database.write(() -> attempt(actor, month, acknowledged));
        }
        return new Closed(
                closed(month).orElseThrow(() -> new Blocked(month, List.of(Message.of("closing.keeps-changing")))),
                issuer.firstStatements(month),
                issuer.warnings(month));
    }

    private void attempt(Actor actor, YearMonth month, List<Job> acknowledged) {
        Checklist.Snapshot snapshot =
                checklist.snapshot(month, new MonthWork.Pending(work.holding(month, acknowledged), 0));
        MonthView view = snapshot.view();
        if (view.closed().isPresent()) {
            return;
        }
        List<Message> blocking = checklist.all(snapshot).stream()
                .filter(Check::blocks)
                .map(Check::reason)
                .toList();
        if (!blocking.isEmpty()) {
            throw new Blocked(month, blocking);
        }
        List<StatementIssuer.Prepared> prepared = issuer.prepare(view, snapshot.review());
        RulingStore.AtClose found = new RulingStore.AtClose(snapshot.review(), checklist.warnings(snapshot));
        database.write(() -> {
            if (checklist.isCurrent(view)
                    && issuer.stillHold(prepared, view, snapshot.review())
                    && work.holding(month, acknowledged).isEmpty()) {
                approvals.require(actor, issuer.proposal(view));
                freezer.freeze(actor, month, () -> issuer.issue(actor, month, prepared, found));
            }
        });
    }

    private Optional<ClosedMonth> closed(YearMonth month) {
        return exchanges.state().closed(month);
    }
}
