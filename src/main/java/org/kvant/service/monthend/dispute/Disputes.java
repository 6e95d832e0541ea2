package org.kvant.service.monthend.dispute;

import java.time.Clock;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.Texts;
import org.kvant.service.access.Firms;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.monthend.adjustment.Adjuster;
import org.kvant.store.Database;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Opening and reading disputes. The exchange's answers are in {@link Decisions}. */
public record Disputes(
        Database database,
        DisputeStore store,
        DisputedObligations obligations,
        Steps steps,
        Attachments attachments,
        Firms firms,
        AuditLog audit,
        Clock clock) {

    private static final int MOST_ENTRIES = 100;

    /** The facts are absent if a change of enrolment or program has since lifted the obligation. */
    public record Case(
            Dispute dispute, String firmName, DisputedObligations.@Nullable Facts facts, List<Steps.Step> steps) {}

    public record Listed(Dispute dispute, String firmName) {}

    /** Open ones first, then newest first. */
    public List<Listed> list(Actor actor) {
        Map<String, String> names = new HashMap<>();
        return store.ofFirm(actor.firm()).stream()
                .sorted(Comparator.comparing(dispute -> !dispute.open()))
                .map(dispute -> new Listed(dispute, names.computeIfAbsent(dispute.firm(), firm -> name(actor, firm))))
                .toList();
    }

    public Case get(Actor actor, long id) {
        Dispute dispute = find(actor, id);

        return new Case(
                dispute,
                name(actor, dispute.firm()),
                obligations.facts(dispute.subject(), dispute.month()).orElse(null),
                steps.of(dispute));
    }

    public Attachments.Opened attachment(Actor actor, long id, int entry) {
        return attachments.open(find(actor, id), entry);
    }

    /** An obligation has at most one dispute. */
    public Optional<Dispute> about(Actor actor, Excuse subject) {
        return store.about(subject).filter(dispute -> actor.sees(dispute.firm()));
    }

    /** If the obligation is already disputed, the text joins that dispute. */
    public long open(Actor actor, Excuse subject, String text, Attachments.@Nullable Sent file) {
        YearMonth month = obligations.disputable(actor, subject).month();
        Dispute.Entry claim = claim(actor, text);
        return database.write(() -> {
            Optional<Dispute> existing = about(actor, subject);
            if (existing.isPresent()) {
                reply(actor, existing.get().id(), text, file);
                return existing.get().id();
            }
            long id = store.open(actor.ownFirm(), month, subject, claim);
            attachments.add(find(actor, id), file);
            audit.record(
                    actor,
                    actor.ownFirm(),
                    Message.of(
                            "dispute.audit-opened",
                            Long.toString(id),
                            subject.participant(),
                            Dispute.describe(subject)));
            return id;
        });
    }

    /** Puts the dispute before the exchange again. The same words and file sent twice are taken once. */
    public void reply(Actor actor, long id, String text, Attachments.@Nullable Sent file) {
        String firm = actor.ownFirm();
        database.write(() -> {
            Dispute dispute = find(actor, id);
            Dispute.Entry claim = claim(actor, text);
            if (dispute.open() && dispute.last().text().equals(claim.text()) && hasAlready(dispute, file)) {
                return;
            }
            if (dispute.entries().size() >= MOST_ENTRIES) {
                throw new Refusal(Message.of("dispute.too-many", MOST_ENTRIES));
            }
            store.add(id, claim);
            attachments.add(find(actor, id), file);
            audit.record(actor, firm, Message.of("dispute.audit-replied", dispute.number()));
        });
    }

    private Dispute find(Actor actor, long id) {
        Dispute dispute = store.find(id).orElseThrow(NotFound::new);
        actor.requireFirm(dispute.firm());
        return dispute;
    }

    private boolean hasAlready(Dispute dispute, Attachments.@Nullable Sent file) {
        return file == null
                || attachments
                        .of(dispute, dispute.entries().size() - 1)
                        .filter(last -> last.name().equals(file.name()) && last.bytes() == file.bytes())
                        .isPresent();
    }

    private Dispute.Entry claim(Actor actor, String text) {
        return new Dispute.Entry(
                Dispute.Kind.CLAIM,
                Texts.lines("text", text, Adjuster.LONGEST_REASON),
                null,
                clock.instant(),
                actor.label());
    }

    private String name(Actor actor, String firm) {
        return firms.get(actor, firm).name();
    }
}
