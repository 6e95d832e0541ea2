package org.kvant.service.programs;

import org.kvant.program.edit.DraftMerge;
import org.kvant.store.programs.Draft;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Someone has saved the draft since the revision that was being worked on. */
public final class StaleDraft extends Refusal {
    private final transient Conflict conflict;

    /**
     * Both sides of a late save.
     *
     * @param merged the latest text with the refused changes laid over it
     */
    public record Conflict(Draft latest, TextChange theirs, TextChange mine, String merged) {}

    StaleDraft(Draft seen, Draft latest, String refused) {
        super(Message.of("drafts.stale", latest.savedBy()));
        conflict = new Conflict(
                latest,
                TextChange.between(seen.program(), seen.yaml(), latest.yaml()),
                TextChange.between(seen.program(), seen.yaml(), refused),
                DraftMerge.merge(seen.yaml(), latest.yaml(), refused));
    }

    public Conflict conflict() {
        return conflict;
    }
}
