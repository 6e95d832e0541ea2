package org.kvant.service.monthend.closing;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.Services;
import org.kvant.service.monthend.statement.Covers;
import org.kvant.service.monthend.statement.Details;
import org.kvant.statement.Cover;
import org.kvant.statement.Wording;
import org.kvant.store.Revisions;
import org.kvant.store.exchange.ClosedMonth;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Makes a month final. The statements are drawn up first, and stored only if nothing has moved meanwhile. */
public final class Closing {
    private static final int ATTEMPTS = 3;
    private static final Duration WAIT_FOR_JOBS = Duration.ofSeconds(10);

    private final Services services;
    private final Core core;
    private final Revisions revisions;
    private final StatementStore store;
    private final Covers covers;

    /** The close as it happened, with the statements that it issued. */
    public record Closed(ClosedMonth close, List<Cover> statements) {}

    private record Prepared(Cover draft, StatementStore.PackedDetail detail) {}

    public Closing(Services services) {
        this.services = services;
        core = services.core();
        revisions = new Revisions(core.database());
        store = new StatementStore(core.database());
        covers = new Covers(core);
    }

    /** Closing a closed month changes nothing, and gives the same answer. Throws {@link Blocked}. */
    public Closed close(Actor actor, YearMonth month) {
        actor.requireAdmin();
        for (int attempt = 0; attempt < ATTEMPTS && closed(month).isEmpty(); attempt++) {
            attempt(actor, month);
        }
        ClosedMonth close =
                closed(month).orElseThrow(() -> new Blocked(month, List.of(Message.of("closing.keeps-changing"))));
        return new Closed(
                close,
                store.of(month).stream()
                        .filter(cover -> cover.corrects().isEmpty())
                        .toList());
    }

    private void attempt(Actor actor, YearMonth month) {
        boolean idle = !Checklist.of(services, month).sessions().blocks()
                && services.jobs().awaitIdle(WAIT_FOR_JOBS);
        Revisions.Current builtAt = revisions.current();
        Checklist checklist = Checklist.of(services, month);
        List<Check> blocking = checklist.all().stream().filter(Check::blocks).toList();
        // A job that came just after the wait is waited for again.
        if (blocking.isEmpty()) {
            Details details = new Details(services.replays(), checklist.view());
            List<Prepared> prepared = covers.firms(checklist.view()).stream()
                    .map(firm -> new Prepared(
                            covers.draft(checklist.view(), firm), new StatementStore.PackedDetail(details.of(firm))))
                    .toList();
            core.database().write(() -> {
                if (unchanged(builtAt, checklist, prepared)) {
                    services.exchanges().close(actor, month, () -> issue(actor, month, prepared));
                }
            });
        } else if (!idle || blocking.stream().noneMatch(check -> check.topic() == Check.Topic.JOBS)) {
            throw new Blocked(month, blocking.stream().map(Check::reason).toList());
        }
    }

    /** Another close moves the revisions too. An upload that is only queued moves none, but has a job. */
    private boolean unchanged(Revisions.Current builtAt, Checklist checklist, List<Prepared> prepared) {
        return revisions.current().equals(builtAt)
                && checklist.view().closed().isEmpty()
                && checklist.view().result().horizon().isOver()
                && !checklist.jobs().blocks()
                && covers.firms(checklist.view()).size() == prepared.size();
    }

    private void issue(Actor actor, YearMonth month, List<Prepared> prepared) {
        Instant now = core.clock().instant();
        List<BigDecimal> totals = new ArrayList<>();
        for (Prepared each : prepared) {
            String firm = each.draft().firm();
            String number = String.format(
                    Locale.ROOT, "%d%02d-%03d", month.getYear(), month.getMonthValue(), totals.size() + 1);
            Cover cover = each.draft().issued(number, now, covers.adjustments(month, firm));
            store.addFirst(cover, each.detail());
            totals.add(cover.total());
            core.audit()
                    .record(
                            actor,
                            firm,
                            Message.of("closing.audit-issued", number, new Argument.Roubles(cover.total())));
        }
        core.audit()
                .record(
                        actor,
                        null,
                        Message.of(
                                "closing.audit-closed",
                                Wording.month(month),
                                totals.size(),
                                new Argument.Roubles(Cover.sum(totals.stream()))));
    }

    private Optional<ClosedMonth> closed(YearMonth month) {
        return services.exchanges().state().closed(month);
    }
}
