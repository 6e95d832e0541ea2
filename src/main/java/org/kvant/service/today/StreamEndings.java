package org.kvant.service.today;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.MoscowTime;
import org.kvant.service.Actor;
import org.kvant.service.audit.AuditLog;
import org.kvant.service.upload.Submission;
import org.kvant.service.upload.Submissions;
import org.kvant.store.today.LogStream;
import org.kvant.store.today.StreamStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.text.Message;

/** Turns streams into ordinary uploads. */
public record StreamEndings(
        HeldStreams held, StreamStore store, UploadStore uploads, Submissions submissions, AuditLog audit) {
    /** Ends the streams that have met a bad row, or were opened before today. It waits for no sender. */
    public void sweep() {
        LocalDate today = MoscowTime.date(held.nowNanos());
        for (HeldStream stream : held.all()) {
            boolean lapsed = LocalDate.ofInstant(stream.row().openedAt(), MoscowTime.ZONE)
                    .isBefore(today);
            if ((lapsed || stream.fault() != null) && stream.writing.tryLock()) {
                try {
                    end(
                            Actor.SYSTEM,
                            stream,
                            stream.fault() == null ? LogStream.State.LAPSED : LogStream.State.STOPPED);
                } finally {
                    stream.writing.unlock();
                }
            }
        }
        held.releaseEnded();
    }

    /** The caller holds the stream's lock. With a bad row, the upload is of the bytes before it. */
    LogStream end(Actor actor, HeldStream stream, LogStream.State wanted) {
        LogStream row = stream.row();
        if (!stream.isOpen()) {
            return row;
        }
        stream.readToEnd();
        HeldStream.Fault fault = stream.fault();
        long bytes = fault == null ? stream.length() : fault.goodBytes();
        Message error = fault == null ? null : fault.refusal().message();
        // Midnight may fall within a row, whose sender will go on.
        LogStream.State state = fault == null || wanted == LogStream.State.LAPSED ? wanted : LogStream.State.STOPPED;
        Submission submission = new Submission(row.firm(), false, false, row.name(), replaced(row), List.of());
        try (InputStream content = stream.file().read(0, bytes)) {
            LogStream ended = submissions.takeAcknowledged(actor, submission, content, upload -> {
                if (error != null) {
                    audit.record(Actor.SYSTEM, row.firm(), Message.of("today.stream-stopped", row.name(), error));
                }
                return store.end(row.id(), state, upload.id(), error);
            });
            stream.ended(ended, bytes);
            return ended;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private @Nullable Long replaced(LogStream row) {
        return row.upload() != null && uploads.get(row.upload()).status() == Upload.Status.ACCEPTED
                ? row.upload()
                : null;
    }
}
