package org.kvant.service.trust;

import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.Database;
import org.kvant.store.trust.RulingStore;
import org.kvant.text.Argument;
import org.kvant.text.Message;
import org.kvant.text.Refusal;
import org.kvant.trust.Doubt;
import org.kvant.trust.Ruling;

/** An admin's decisions on doubts. Each can be taken back until the month is closed. */
public record Rulings(
        Database database,
        Clock clock,
        Reviews reviews,
        RulingStore store,
        Exchanges exchanges,
        ExchangeChanges changes,
        AuditLog audit) {
    private static final int LONGEST_REASON = 500;

    /** The key is of the doubt as the admin saw it, so that nothing is decided blind. */
    public record Decision(String firm, String key, boolean setAside, String reason) {}

    public void decide(Actor actor, YearMonth month, Decision decision) {
        actor.requireAdmin();
        String reason = Texts.line("reason", decision.reason(), LONGEST_REASON);
        requireOpen(month);
        List<Ruling> seen = store.of(month);

        Doubt doubt = reviews.openDoubts(month, decision.firm()).stream()
                .filter(open -> open.key().equals(decision.key())
                        && (!decision.setAside() || open.kind().canBeSetAside()))
                .findFirst()
                .orElseThrow(() -> new Refusal(Message.of("trust.doubt-changed")));
        change(month, decision.setAside(), () -> {
            if (!store.of(month).equals(seen)) {
                throw new Refusal(Message.of("trust.doubt-changed"));
            }
            store.add(new Ruling(0, month, doubt, decision.setAside(), reason, clock.instant(), actor.label()));
            audit.record(
                    actor,
                    doubt.firm(),
                    Message.of(
                            decision.setAside() ? "trust.audit-set-aside" : "trust.audit-accepted",
                            month,
                            doubt.title(),
                            new Argument.Roubles(doubt.worth()),
                            reason));
        });
    }

    public void takeBack(Actor actor, YearMonth month, long id) {
        actor.requireAdmin();
        Ruling ruling = store.of(month).stream()
                .filter(each -> each.id() == id)
                .findFirst()
                .orElseThrow(NotFound::new);
        change(month, ruling.setAside(), () -> {
            store.delete(id);
            audit.record(
                    actor,
                    ruling.doubt().firm(),
                    Message.of("trust.audit-taken-back", month, ruling.doubt().title()));
        });
    }

    private void change(YearMonth month, boolean movesMoney, Runnable work) {
        Runnable whileOpen = () -> {
            requireOpen(month);
            work.run();
        };
        if (movesMoney) {
            changes.apply(whileOpen);
        } else {
            database.write(whileOpen);
        }
    }

    private void requireOpen(YearMonth month) {
        if (exchanges.isClosed(month)) {
            throw new Refusal(Message.of("exchange.already-closed", month));
        }
    }
}
