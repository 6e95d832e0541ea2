package org.kvant.service.reference;

import java.time.Clock;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Exchange;
import org.kvant.receipt.LookAlikes;
import org.kvant.service.Actor;
import org.kvant.service.NotFound;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.exchange.ExchangeChanges;
import org.kvant.service.exchange.Exchanges;
import org.kvant.store.reference.ReferencePatch;
import org.kvant.store.reference.ReferenceReceipt;
import org.kvant.store.reference.ReferenceReceiptStore;
import org.kvant.store.reference.ReferenceReceiptStore.Numbered;
import org.kvant.store.reference.ReferenceReceiptStore.State;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Every change of reference data, from a file or typed: it is previewed, then applied, and can be undone. */
public record ReferenceChanges(
        Exchanges exchanges,
        ExchangeChanges changes,
        ReferenceWriter writer,
        ReferenceReceiptStore store,
        AuditLog audit,
        Clock clock) {
    private static final int MOST_LINES_AUDITED = 60;

    /** Rolls a trial back, with what it found. */
    private static final class Tried extends RuntimeException {
        private final transient List<Message> remarks;

        Tried(List<Message> remarks) {
            this.remarks = remarks;
        }
    }

    public Numbered get(Actor actor, long id) {
        actor.requireAdmin();
        return store.find(id).orElseThrow(NotFound::new);
    }

    public List<Numbered> list(Actor actor, String text, int offset, int limit) {
        actor.requireAdmin();
        return store.page(text, offset, limit);
    }

    public int count(Actor actor, String text) {
        actor.requireAdmin();
        return store.count(text);
    }

    public void apply(Actor actor, long id) {
        changes.apply(() -> {
            Numbered preview = get(actor, id);
            if (preview.state() != State.PREVIEW) {
                throw new Refusal(Message.of("reference.applied-already"));
            }
            write(actor, store.patch(id), "reference.stale-preview");
            record(actor, id, preview.receipt().madeBy(actor.label(), clock.instant()));
        });
    }

    public void discard(Actor actor, long id) {
        actor.requireAdmin();
        if (!store.deletePreview(id)) {
            throw new Refusal(Message.of("reference.applied-already"));
        }
    }

    /** Whole or not at all. The firms and accounts that a file of participants made stay. */
    public void undo(Actor actor, long id) {
        changes.apply(() -> {
            Numbered applied = get(actor, id);
            if (!applied.undoable()) {
                throw new Refusal(Message.of("reference.not-undoable"));
            }
            write(actor, store.patch(id).inverse(), "reference.changed-since");
            store.update(id, applied.receipt(), State.UNDONE);
            audit.record(
                    actor,
                    null,
                    Message.of(
                            "reference.audit-undone",
                            applied.number(),
                            applied.receipt().source()));
        });
    }

    /**
     * Keeps it as a preview, after a trial that shows whether it can be stored. There is nothing to look over where nothing
     * differs, or where an admin has just typed a new price or contract: that is applied at once.
     */
    Numbered submit(Actor actor, Comparison comparison, List<String> files, List<Message> given) {
        ReferencePatch patch = comparison.patch();
        List<Message> remarks = new ArrayList<>(closedMonthNotes(patch));
        remarks.addAll(given);
        if (patch.contracts().stream().anyMatch(edit -> edit.after() == null)) {
            remarks.add(Message.of("reference.renumbers"));
        }
        if (!patch.days().isEmpty()
                || !patch.contracts().isEmpty()
                || !patch.participants().isEmpty()) {
            remarks.addAll(tryOut(actor, patch));
        }
        ReferenceReceipt receipt = comparison.receipt(clock.instant(), actor.label(), files, remarks);
        long id = store.addPreview(receipt, patch);
        if (receipt.overwritten() == 0
                && (receipt.added() == 0 || (files.isEmpty() && patch.days().isEmpty()))) {
            apply(actor, id);
        }
        return get(actor, id);
    }

    /** For a sender that cannot look a preview over. None is left behind if the change is refused. */
    Numbered applyAtOnce(Actor actor, Comparison comparison, List<String> files, List<Message> given) {
        ReferencePatch patch = comparison.patch();
        List<Message> remarks = new ArrayList<>(closedMonthNotes(patch));
        remarks.addAll(given);
        ReferenceReceipt receipt = comparison.receipt(clock.instant(), actor.label(), files, remarks);
        return changes.apply(() -> {
            write(actor, patch, "reference.stale-preview");
            return record(actor, store.addPreview(receipt, patch), receipt);
        });
    }

    private Numbered record(Actor actor, long id, ReferenceReceipt receipt) {
        store.update(id, receipt, State.APPLIED);
        Numbered applied = new Numbered(id, receipt, State.APPLIED, true);
        auditLines(applied).forEach(line -> audit.record(actor, null, line));
        return applied;
    }

    private List<Message> tryOut(Actor actor, ReferencePatch patch) {
        try {
            return changes.<List<Message>>apply(() -> {
                write(actor, patch, "reference.stale-preview");
                throw new Tried(patch.contracts().isEmpty() ? List.of() : lookAlikes(exchanges.current()));
            });
        } catch (Tried tried) {
            return tried.remarks;
        }
    }

    private List<Message> lookAlikes(Exchange changed) {
        return LookAlikes.inContractList(changed, changed.participants(), List.of(MoscowTime.today(clock)));
    }

    private void write(Actor actor, ReferencePatch patch, String ifChanged) {
        Exchanges.State state = exchanges.state();
        RowKind.DAYS.requireCurrent(state.exchange(), patch.days(), ifChanged);
        RowKind.CONTRACTS.requireCurrent(state.exchange(), patch.contracts(), ifChanged);
        RowKind.PRICES.requireCurrent(state.exchange(), patch.prices(), ifChanged);
        RowKind.PARTICIPANTS.requireCurrent(state.exchange(), patch.participants(), ifChanged);
        writer.write(actor, state, patch);
    }

    /** A price in a closed month may be what the next month needs, so it is taken, with a word of warning. */
    private List<Message> closedMonthNotes(ReferencePatch patch) {
        return patch.prices().stream()
                .map(edit -> YearMonth.from(edit.row().date()))
                .distinct()
                .sorted()
                .filter(exchanges::isClosed)
                .map(month -> Message.of("reference.closed-stays", month))
                .toList();
    }

    private static List<Message> auditLines(Numbered change) {
        ReferenceReceipt receipt = change.receipt();
        if (receipt.files().isEmpty() && receipt.added() + receipt.overwritten() <= MOST_LINES_AUDITED) {
            return Stream.concat(receipt.changes().stream(), receipt.additions().stream())
                    .map(line -> Message.of("reference.corrected", line))
                    .toList();
        }
        return List.of(Message.of(
                receipt.files().isEmpty() ? "reference.audit-typed" : "reference.uploaded",
                receipt.source(),
                receipt.added(),
                receipt.overwritten(),
                change.number()));
    }
}
