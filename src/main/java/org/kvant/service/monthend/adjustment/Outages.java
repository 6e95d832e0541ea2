package org.kvant.service.monthend.adjustment;

import java.math.BigDecimal;
import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.kvant.market.MoscowTime;
import org.kvant.reward.InstrumentMonth;
import org.kvant.service.Actor;
import org.kvant.service.Confirmation;
import org.kvant.service.Confirmation.Fact;
import org.kvant.service.Consent;
import org.kvant.service.FieldRefusal;
import org.kvant.service.Texts;
import org.kvant.service.approval.Approvals;
import org.kvant.service.approval.Proposal;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.result.MonthView;
import org.kvant.statement.StatementSummary;
import org.kvant.store.Database;
import org.kvant.store.Json;
import org.kvant.store.monthend.Outage;
import org.kvant.store.monthend.OutageStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/**
 * Excuses every firm's misses in the quanta that an outage touched. In an open month the results follow. In a closed one each
 * participant's gain is paid as an adjustment, and nobody loses.
 */
public record Outages(
        Database database,
        ExchangeChanges changes,
        OutageStore store,
        ExcusePricing pricing,
        Adjuster adjuster,
        Approvals approvals,
        AuditLog audit,
        Clock clock) {
    /** With {@code explainedOnly}, a miss stays where the outage was too short to have caused it. */
    public record Order(YearMonth month, Outage.Span span, boolean explainedOnly, String reason) {}

    public List<Outage> list(Actor actor, YearMonth month) {
        actor.requireAdmin();
        return store.of(month);
    }

    public void excuse(Actor actor, Order typed, Consent consent) {
        actor.requireAdmin();
        synchronized (adjuster) {
            MonthView view = adjuster.view(typed.month());
            boolean closed = view.closed().isPresent();
            Order order = checked(typed, view);
            OutageReach reach = OutageReach.of(
                    view, order.span(), order.explainedOnly(), Set.copyOf(pricing.granted(view.month())));
            if (reach.excuses().isEmpty() && reach.unexplained() == 0) {
                throw new Refusal(Message.of("adjustment.touches-nothing"));
            }
            if (reach.misses() + reach.awaited() == 0) {
                throw new Refusal(Message.of("adjustment.no-misses"));
            }
            Map<String, BigDecimal> changed = pricing.changes(view, reach.excuses());
            changed.values().removeIf(change -> closed && change.signum() < 0);
            Message what = Message.of(
                    "adjustment.excusing",
                    order.span().text(),
                    reach.misses(),
                    new Argument.Roubles(StatementSummary.sum(changed.values().stream())),
                    order.reason());
            Confirmation confirmation = confirmation(order, view, reach, changed);
            confirmation.require(consent);
            database.write(() -> {
                adjuster.requireSameStage(view);
                approvals.require(
                        actor,
                        new Proposal(
                                Json.write(order.span()), confirmation.terms(), what, Adjustments.url(view.month())));
                audit.record(actor, null, what);
                reach.firms()
                        .forEach(firm -> audit.record(
                                actor,
                                firm,
                                Message.of(
                                        "adjustment.audit-excused", order.span().text(), order.reason())));
                Outage outage =
                        new Outage(0, view.month(), order.span(), order.reason(), clock.instant(), actor.label(), null);
                if (closed) {
                    pay(actor, store.add(outage, reach.excuses()), order, changed);
                } else {
                    changes.apply(() -> store.add(outage, reach.excuses()));
                }
            });
        }
    }

    /** Its misses count again, but for those that a dispute or another outage excuses. */
    public void markVoid(Actor actor, YearMonth month, long id, String typedReason) {
        actor.requireAdmin();
        String reason = Texts.line("reason", typedReason, Adjuster.LONGEST_REASON);
        database.write(() -> {
            adjuster.requireOpen(month);
            Outage outage = store.of(month).stream()
                    .filter(each -> each.id() == id && each.voidReason() == null)
                    .findFirst()
                    .orElseThrow(() -> new Refusal(Message.of("adjustment.voided-already")));
            Message what = Message.of("adjustment.voiding-outage", outage.span().text(), reason);
            approvals.require(actor, new Proposal("void outage " + id, "", what, Adjustments.url(month)));
            audit.record(actor, null, what);
            changes.apply(() -> store.markVoid(id, reason));
        });
    }

    private void pay(Actor actor, long outage, Order order, Map<String, BigDecimal> gains) {
        List<Adjuster.Sum> sums = gains.entrySet().stream()
                .map(gain -> new Adjuster.Sum(order.month(), gain.getKey(), "", gain.getValue(), order.reason()))
                .toList();
        sums.forEach(sum -> store.paidBy(outage, adjuster.add(sum)));
        sums.stream().map(adjuster::firmOf).distinct().forEach(firm -> adjuster.correct(actor, order.month(), firm));
    }

    private Confirmation confirmation(Order order, MonthView view, OutageReach reach, Map<String, BigDecimal> changed) {
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("adjustment.outage", order.span().text()),
                Fact.of("desk.reason", order.reason()),
                Fact.of("adjustment.misses-excused", reach.misses())));
        if (order.explainedOnly()) {
            facts.add(Fact.of("adjustment.misses-left", reach.unexplained()));
        }
        if (reach.awaited() > 0) {
            facts.add(Fact.of("adjustment.awaited", reach.awaited()));
        }
        facts.add(Fact.money(
                view.result().horizon().isOver() ? "adjustment.cost" : "adjustment.cost-so-far",
                StatementSummary.sum(changed.values().stream())));
        facts.add(Adjuster.afterwards(view));
        return new Confirmation(
                Message.of("adjustment.confirm-outage"),
                facts,
                changed.entrySet().stream()
                        .map(change -> new Fact(
                                adjuster.who(
                                        view.exchange()
                                                .participant(change.getKey())
                                                .orElseThrow()
                                                .firm(),
                                        change.getKey()),
                                new Argument.Roubles(change.getValue())))
                        .toList(),
                order.explainedOnly() || reach.unexplained() == 0
                        ? List.of()
                        : List.of(Message.of("adjustment.unexplained", reach.unexplained())),
                Json.write(List.of(order, reach.misses(), changed, view.closed().isPresent())));
    }

    private Order checked(Order typed, MonthView view) {
        Outage.Span span = typed.span();
        if (!view.dates().contains(span.date()) || span.date().isAfter(MoscowTime.today(clock))) {
            throw new FieldRefusal("date", Message.of("adjustment.bad-date"));
        }
        if (span.hours().nanos() <= 0) {
            throw new FieldRefusal("to", Message.of("adjustment.ends-first"));
        }
        List<String> known = view.result().participants().stream()
                .flatMap(month -> month.instruments().stream())
                .map(InstrumentMonth::code)
                .distinct()
                .toList();
        List<String> instruments = span.instruments().stream()
                .map(code -> known.stream()
                        .filter(code::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() ->
                                new FieldRefusal("instruments", Message.of("adjustment.unknown-instrument", code))))
                .distinct()
                .sorted()
                .toList();
        return new Order(
                typed.month(),
                new Outage.Span(span.date(), span.hours(), instruments),
                typed.explainedOnly(),
                Texts.lines("text", typed.reason(), Adjuster.LONGEST_REASON));
    }
}
