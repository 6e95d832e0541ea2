package org.kvant.service.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.kvant.service.Actor;
import org.kvant.service.Settings;
import org.kvant.service.TooLarge;
import org.kvant.service.access.Firms;
import org.kvant.store.Database;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** Sending and withdrawing files. The background work that follows is {@link Intake}'s. */
public record Submissions(
        Database database,
        Uploads uploads,
        UploadQueue queue,
        UploadStore store,
        FileStore files,
        Firms firms,
        Settings settings) {
    /** The upload that stands for a file; {@code repeated} if it was there already, and nothing has changed. */
    public record Taken(Upload upload, boolean repeated) {}

    /**
     * On return the file and its job are on disk.
     *
     * @param declaredBytes if the sender told the size beforehand, so that a refusal need not wait for it; else -1
     */
    public Taken take(Actor actor, Submission submission, InputStream body, long declaredBytes) {
        if (submission.fromExchange() || submission.complete() || submission.firm() == null) {
            actor.requireAdmin();
        }
        if (submission.firm() != null) {
            firms.get(actor, submission.firm());
        }
        requireWithinLimit(declaredBytes);
        if (submission.replaces() != null) {
            Upload old = uploads.withdrawable(actor, submission.replaces());
            if (old.fromExchange() != submission.fromExchange() || !Objects.equals(old.firm(), submission.firm())) {
                throw new Refusal(Message.of("upload.replaces-other"));
            }
        }
        try (FileStore.Received received = files.receive(body, this::requireWithinLimit)) {
            Optional<Upload> earlier =
                    store.withSameBytes(submission.firm(), submission.fromExchange(), received.sha256());
            if (earlier.filter(submission::isServedBy).isPresent()) {
                return new Taken(earlier.get(), true);
            }
            requireQuota(submission, received.storedBytes());
            files.keep(received);
            return queue.add(actor, submission, received.sha256(), received.bytes(), received.storedBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * For bytes that were held to the limits as they came.
     *
     * @param alongside runs in the transaction that records the upload
     */
    public <T> T takeAcknowledged(Actor actor, Submission submission, InputStream bytes, Function<Upload, T> alongside)
            throws IOException {
        try (FileStore.Received received = files.receive(bytes, count -> {})) {
            files.keep(received);
            return database.write(() -> alongside.apply(
                    queue.add(actor, submission, received.sha256(), received.bytes(), received.storedBytes())
                            .upload()));
        }
    }

    /** The guard of a firm's file that grows uncompressed, beside others of so many bytes. */
    public LongConsumer roomFor(String firm, long otherBytes) {
        long room = settings.firmQuotaBytes() - store.storedBytes(firm) - otherBytes;
        return bytes -> {
            requireWithinLimit(bytes);
            if (bytes > room) {
                throw new TooLarge(Message.of("upload.over-quota", settings.firmQuotaBytes()));
            }
        };
    }

    /** Sends a rejected or withdrawn file through again, as a new upload. */
    public Taken again(Actor actor, long id, List<ColumnMapping> extraMappings) {
        Upload old = uploads.own(actor, id);
        List<ColumnMapping> withMappings =
                extraMappings.isEmpty() && old.status() == Upload.Status.WITHDRAWN ? store.mappings(id) : extraMappings;
        Submission submission = new Submission(
                old.firm(),
                old.fromExchange(),
                old.complete(),
                old.name(),
                old.status() == Upload.Status.REJECTED ? old.replaces() : null,
                withMappings);
        return queue.add(actor, submission, old.sha256(), old.bytes(), old.storedBytes());
    }

    /** Sends the exchange's file through again as complete, in its own place. */
    public Taken declareComplete(Actor actor, long id) {
        actor.requireAdmin();
        Upload old = uploads.withdrawable(actor, id);
        if (!old.fromExchange()) {
            throw new Refusal(Message.of("trust.only-exchange-complete"));
        }
        Submission complete = new Submission(old.firm(), true, true, old.name(), id, store.mappings(id));
        return queue.add(actor, complete, old.sha256(), old.bytes(), old.storedBytes());
    }

    /** The upload stays accepted until the results without it are ready. */
    public void withdraw(Actor actor, long id) {
        database.write(() -> queue.addWithdrawal(actor, uploads.withdrawable(actor, id)));
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > settings.limits().uploadBytes()) {
            throw new TooLarge(Message.of("upload.too-large", settings.limits().uploadBytes()));
        }
    }

    private void requireQuota(Submission submission, long storedBytes) {
        long quota = settings.firmQuotaBytes();
        if (!submission.fromExchange()
                && submission.firm() != null
                && store.storedBytes(submission.firm()) + storedBytes > quota) {
            throw new TooLarge(Message.of("upload.over-quota", quota));
        }
    }
}
