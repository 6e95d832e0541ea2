package org.kvant.service.upload;

import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.job.Jobs;
import org.kvant.store.Database;
import org.kvant.store.job.Job;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;

/** Records an upload or a withdrawal, with its job and its audit entry. */
public record UploadQueue(
        Database database, Clock clock, UploadStore store, MappingStore mappings, Jobs jobs, AuditLog audit) {
    private static final long HEAVY_BYTES = 16 * Settings.KB * Settings.KB;
    private static final int LONGEST_NAME = 200;

    /** Joins the caller's transaction. */
    void addWithdrawal(Actor actor, Upload upload) {
        jobs.add(Job.Kind.WITHDRAW_UPLOAD, upload.firm(), upload.id(), false);
        audit.record(actor, upload.firm(), Message.of("upload.withdrawn", upload.name(), Long.toString(upload.id())));
    }

    Submissions.Taken add(Actor actor, Submission submission, String sha256, long bytes, long storedBytes) {
        return database.write(() -> {
            Optional<Upload> earlier = store.withSameBytes(submission.firm(), submission.fromExchange(), sha256);
            if (earlier.filter(submission::isServedBy).isPresent()) {
                return new Submissions.Taken(earlier.get(), true);
            }
            Long replaces =
                    submission.replaces() == null ? earlier.map(Upload::id).orElse(null) : submission.replaces();
            List<ColumnMapping> usable = new ArrayList<>();
            mappings.of(submission.fromExchange() ? null : submission.firm())
                    .forEach(saved -> usable.add(saved.mapping()));
            usable.addAll(submission.mappings());
            String name = shown(submission.name());
            Upload queued = new Upload(
                    0,
                    submission.firm(),
                    submission.fromExchange(),
                    submission.complete(),
                    name,
                    sha256,
                    bytes,
                    storedBytes,
                    Upload.Status.QUEUED,
                    null,
                    replaces,
                    clock.instant(),
                    actor.label());
            long id = store.add(queued, usable);
            jobs.add(Job.Kind.TAKE_UPLOAD, submission.firm(), id, bytes > HEAVY_BYTES);
            Message sent = replaces == null
                    ? Message.of("upload.sent", name, Long.toString(id))
                    : Message.of("upload.sent-instead", name, Long.toString(id), replaces.toString());
            audit.record(actor, submission.firm(), sent);
            if (submission.complete()) {
                audit.record(actor, submission.firm(), Message.of("trust.audit-complete", name, Long.toString(id)));
            }
            return new Submissions.Taken(store.get(id), false);
        });
    }

    /** A name is only ever shown: it never becomes a path. */
    private static String shown(String name) {
        String line = name.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ").strip();
        if (line.codePointCount(0, line.length()) > LONGEST_NAME) {
            return line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME)) + "…";
        }
        return line.isEmpty() ? "upload" : line;
    }
}
