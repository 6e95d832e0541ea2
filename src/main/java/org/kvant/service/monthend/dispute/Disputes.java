package org.kvant.service.monthend.dispute;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.obligation.Excuse;
import org.kvant.program.Participant;
import org.kvant.reward.Status;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.FieldRefusal;
import org.kvant.service.NotFound;
import org.kvant.service.Services;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.monthend.statement.Days;
import org.kvant.service.result.MonthView;
import org.kvant.statement.Detail;
import org.kvant.statement.Result;
import org.kvant.statement.StatementSummary;
import org.kvant.store.monthend.Adjustment;
import org.kvant.store.monthend.AdjustmentStore;
import org.kvant.store.monthend.Dispute;
import org.kvant.store.monthend.DisputeStore;
import org.kvant.store.monthend.StatementStore;
import org.kvant.text.Bilingual;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Opening and reading disputes. The exchange's answers are in {@link Decisions}. */
public record Disputes(Services services) {
    private static final int LONGEST_TEXT = 2000;
    private static final int MOST_ENTRIES = 100;

    /** The obligation as the results show it now. */
    public record Facts(Excuse subject, YearMonth month, boolean closed, Bilingual program, Detail.Day day) {
        /** A report that has not come yet will be a miss if it never does. */
        boolean excusable() {
            return day.result().isMiss() || day.result() == Result.AWAITED;
        }
    }

    /** An entry, with the money that it moved and the correcting statement that it issued. */
    public record Step(
            Dispute.Entry entry,
            @Nullable BigDecimal amount,
            @Nullable String statement) {}

    /** The facts are absent if a change of enrolment or program has since lifted the obligation. */
    public record Case(
            Dispute dispute, String firmName, @Nullable Facts facts, List<Step> steps) {}

    public record Listed(Dispute dispute, String firmName) {}

    /** Open ones first, then newest first. */
    public List<Listed> list(Actor actor) {
        Map<String, String> names = new HashMap<>();
        return store().ofFirm(actor.firm()).stream()
                .sorted(Comparator.comparing(dispute -> !dispute.open()))
                .map(dispute -> new Listed(dispute, names.computeIfAbsent(dispute.firm(), firm -> name(actor, firm))))
                .toList();
    }

    public Case get(Actor actor, long id) {
        Dispute dispute = find(actor, id);
        List<Adjustment> adjustments = new AdjustmentStore(core().database()).of(dispute.month());
        List<StatementSummary> issued = new StatementStore(core().database()).of(dispute.month(), dispute.firm());
        return new Case(
                dispute,
                name(actor, dispute.firm()),
                facts(dispute.subject(), dispute.month()).orElse(null),
                dispute.entries().stream()
                        .map(entry -> step(entry, adjustments, issued))
                        .toList());
    }

    /** An obligation of the actor's firm, on a date that has come. */
    public Facts disputable(Actor actor, Excuse subject) {
        Exchanges exchanges = services.exchanges();
        YearMonth month = exchanges
                .closedMonthOf(subject.date())
                .orElseGet(() -> exchanges.current().market().calendar().monthOf(subject.date()));
        if (exchanges.of(month).participantsOf(actor.ownFirm()).stream()
                .map(Participant::id)
                .noneMatch(subject.participant()::equals)) {
            throw new NotFound();
        }
        if (subject.date().isAfter(core().today())) {
            throw new Refusal(Message.of("dispute.still-to-come", subject.date()));
        }
        return facts(subject, month).orElseThrow(NotFound::new);
    }

    /** An obligation has at most one dispute. */
    public Optional<Dispute> about(Actor actor, Excuse subject) {
        return store().about(subject).filter(dispute -> actor.sees(dispute.firm()));
    }

    /** If the obligation is already disputed, the text joins that dispute. */
    public long open(Actor actor, Excuse subject, String text) {
        YearMonth month = disputable(actor, subject).month();
        Dispute.Entry claim = claim(actor, text);
        return core().database().write(() -> {
            Optional<Dispute> existing = about(actor, subject);
            if (existing.isPresent()) {
                reply(actor, existing.get().id(), text);
                return existing.get().id();
            }
            long id = store().open(actor.ownFirm(), month, subject, claim);
            core().audit()
                    .record(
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

    /** Puts the dispute before the exchange again. The same words sent twice are taken once. */
    public void reply(Actor actor, long id, String text) {
        String firm = actor.ownFirm();
        core().database().write(() -> {
            Dispute dispute = find(actor, id);
            Dispute.Entry claim = claim(actor, text);
            if (dispute.open() && dispute.last().text().equals(claim.text())) {
                return;
            }
            if (dispute.entries().size() >= MOST_ENTRIES) {
                throw new Refusal(Message.of("dispute.too-many", MOST_ENTRIES));
            }
            store().add(id, claim);
            core().audit().record(actor, firm, Message.of("dispute.audit-replied", dispute.number()));
        });
    }

    Dispute find(Actor actor, long id) {
        Dispute dispute = store().find(id).orElseThrow(NotFound::new);
        actor.requireFirm(dispute.firm());
        return dispute;
    }

    Optional<Facts> facts(Excuse subject, YearMonth month) {
        MonthView view = services.months().today(month);
        return view.result()
                .participant(subject.participant())
                .flatMap(participant -> participant.instrument(subject.instrument()).stream()
                        .flatMap(instrument -> instrument.units().stream())
                        .filter(unit -> unit.status() != Status.UPCOMING
                                && unit.excuseFor(participant.id()).equals(subject))
                        .findFirst()
                        .map(unit -> new Facts(
                                subject,
                                month,
                                view.closed().isPresent(),
                                participant.program().name(),
                                Days.of(unit))));
    }

    /** Keeps line breaks; other control characters become spaces. */
    static String checked(String typed) {
        String text = typed.replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\p{Cf}&&[^\\n]]", " ")
                .strip();
        if (text.isEmpty()) {
            throw new FieldRefusal("text", Message.of("portal.required"));
        }
        if (text.length() > LONGEST_TEXT) {
            throw new FieldRefusal("text", Message.of("portal.too-long", LONGEST_TEXT));
        }
        return text;
    }

    private static Step step(Dispute.Entry entry, List<Adjustment> adjustments, List<StatementSummary> issued) {
        Long made = entry.adjustment();
        if (made == null) {
            return new Step(entry, null, null);
        }
        return new Step(
                entry,
                adjustments.stream()
                        .filter(adjustment -> adjustment.id() == made)
                        .map(Adjustment::amount)
                        .findFirst()
                        .orElseThrow(),
                issued.stream()
                        .filter(summary -> summary.adjustments().stream().anyMatch(adjusted -> adjusted.id() == made))
                        .map(StatementSummary::finalNumber)
                        .findFirst()
                        .orElse(null));
    }

    private Dispute.Entry claim(Actor actor, String text) {
        return new Dispute.Entry(
                Dispute.Kind.CLAIM, checked(text), null, core().clock().instant(), actor.label());
    }

    private String name(Actor actor, String firm) {
        return core().firms().get(actor, firm).name();
    }

    private DisputeStore store() {
        return new DisputeStore(core().database());
    }

    private Core core() {
        return services.core();
    }
}
