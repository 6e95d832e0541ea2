package org.kvant.web.programs;

import org.jspecify.annotations.Nullable;
import org.kvant.service.programs.Drafts;
import org.kvant.service.programs.StaleDraft;
import org.kvant.store.programs.Draft;
import org.kvant.web.Request;

/**
 * What every page of a draft shows around its own part.
 *
 * @param path of this page, under the draft's own
 * @param conflict present when what was just sent came too late
 */
public record DraftHeader(Drafts.Opened opened, String path, StaleDraft.@Nullable Conflict conflict) {
    static DraftHeader of(Request request, Drafts drafts, String path) {
        return new DraftHeader(
                drafts.get(request.actor(), request.id()),
                path,
                request.refusal()
                        .filter(StaleDraft.class::isInstance)
                        .map(stale -> ((StaleDraft) stale).conflict())
                        .orElse(null));
    }

    public Draft draft() {
        return opened.draft();
    }

    public String url(String part) {
        return ProgramUrls.draft(draft().id()) + part;
    }

    /** A published draft's pages lead to its version, unless there is typed input to give back. */
    void render(Request request, String template, Object view) {
        Integer published = draft().published();
        if (published != null && request.refusal().isEmpty()) {
            request.redirect(ProgramUrls.version(draft().program(), published));
        } else {
            request.render(template, view);
        }
    }
}
