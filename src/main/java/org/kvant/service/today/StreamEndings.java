package org.kvant.service.today;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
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
    /** For a stream of earlier dates only, which is past its day from the start. */
    private static final long ABANDONED_NANOS = 600 * MoscowTime.SECOND_NANOS;

    /** Ends the streams that have met a bad row, or are past their day. */
    public void sweep() {
        long now = held.nowNanos();
        LocalDate today = MoscowTime.date(now);
        endIf(stream -> stream.fault() != null
                || LocalDate.ofInstant(stream.row().openedAt(), MoscowTime.ZONE).isBefore(today)
                || (stream.dates().lower(today) != null
                        && stream.dates().ceiling(today) == null
                        && stream.heardNanos() < now - ABANDONED_NANOS));
        held.releaseEnded();
    }

    /** Before a close, so that it counts every row that has been acknowledged. */
    public void lapse(Collection<LocalDate> dates) {
        LocalDate today = MoscowTime.date(held.nowNanos());
        if (dates.stream().allMatch(today::isAfter)) {
            endIf(stream -> !Collections.disjoint(stream.dates(), dates));
        }
    }

    /** It waits for no sender. */
    private void endIf(Predicate<HeldStream> due) {
        for (HeldStream stream : held.all()) {
            if (stream.isOpen() && due.test(stream) && stream.writing.tryLock()) {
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
