package org.kvant.service.upload;

import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Uploads as each actor may see them. */
public record Uploads(UploadStore store, FileStore files, Jobs jobs, Exchanges exchanges, Progress progress) {
    /** What changes about an upload in the background. There is a percentage while it is being processed. */
    public record Processing(@Nullable Integer percent, boolean withdrawing, List<LocalDate> dates) {}

    public Upload get(Actor actor, long id) {
        return visibleTo(actor, store.find(id));
    }

    static Upload visibleTo(Actor actor, Optional<Upload> found) {
        return found.filter(upload -> actor.isAdmin() || actor.ownFirm().equals(upload.firm()))
                .orElseThrow(NotFound::new);
    }

    /** One that the actor may change: a firm sees the exchange's files about it, but cannot touch them. */
    public Upload own(Actor actor, long id) {
        Upload upload = get(actor, id);
        if (upload.fromExchange() && !actor.isAdmin()) {
            throw new Forbidden();
        }
        return upload;
    }

    /** Newest first. A firm gets its own; an admin one firm's, or everyone's. */
    public List<Upload> list(Actor actor, @Nullable String firm, int offset, int limit) {
        return store.page(actor.isAdmin() ? firm : actor.ownFirm(), offset, limit);
    }

    public long count(Actor actor, @Nullable String firm) {
        return store.count(actor.isAdmin() ? firm : actor.ownFirm());
    }

    public Processing processing(Upload upload) {
        boolean withdrawing = upload.status() == Upload.Status.ACCEPTED
                && jobs.active().stream().anyMatch(job -> Objects.equals(job.upload(), upload.id()));
        return new Processing(
                progress.percent(upload.id()).orElse(null), withdrawing, store.datesWithRows(upload.id()));
    }

    /** The bytes as they were sent. */
    public InputStream open(Actor actor, long id) {
        return files.open(own(actor, id).sha256());
    }

    Upload withdrawable(Actor actor, long id) {
        Upload upload = own(actor, id);
        if (upload.status() != Upload.Status.ACCEPTED) {
            throw new Refusal(Message.of("upload.not-accepted"));
        }
        exchanges.requireOpen(store.datesWithRows(id));
        return upload;
    }
}
