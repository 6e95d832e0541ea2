package org.kvant.service.upload;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.service.Actor;
import org.kvant.service.Core;
import org.kvant.service.Forbidden;
import org.kvant.service.NotFound;
import org.kvant.service.Settings;
import org.kvant.service.TooLarge;
import org.kvant.service.exchange.Exchanges;
import org.kvant.service.job.Jobs;
import org.kvant.store.job.Job;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.MappingStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** What people and scripts do with uploads. The work on them is {@link Intake}'s. */
public final class Uploads {
    private static final long HEAVY_BYTES = 16 * Settings.KB * Settings.KB;
    private static final int LONGEST_NAME = 200;

    private final Core core;
    private final Jobs jobs;
    private final Exchanges exchanges;
    private final Progress progress;
    private final UploadStore store;
    private final FileStore files;
    private final MappingStore mappings;

    /**
     * Whose file it is, and what to do with it.
     *
     * @param firm none for the exchange's file of many firms
     * @param complete see {@link Upload#complete}
     * @param mappings beyond the saved ones, for this file alone
     */
    public record Submission(
            @Nullable String firm,
            boolean fromExchange,
            boolean complete,
            String name,
            @Nullable Long replaces,
            List<ColumnMapping> mappings) {
        public static Submission ofFirm(String firm, String name) {
            return new Submission(firm, false, false, name, null, List.of());
        }
    }

    /** The upload that stands for a file; {@code repeated} if it was there already, and nothing has changed. */
    public record Taken(Upload upload, boolean repeated) {}

    /** What changes about an upload in the background. There is a percentage while it is being processed. */
    public record Processing(@Nullable Integer percent, boolean withdrawing, List<LocalDate> dates) {}

    public Uploads(Core core, Jobs jobs, Exchanges exchanges, Progress progress) {
        this.core = core;
        this.jobs = jobs;
        this.exchanges = exchanges;
        this.progress = progress;
        store = new UploadStore(core.database());
        files = new FileStore(core.folder());
        mappings = new MappingStore(core.database());
    }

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
            core.firms().get(actor, submission.firm());
        }
        requireWithinLimit(declaredBytes);
        if (submission.replaces() != null) {
            Upload old = withdrawable(actor, submission.replaces());
            if (old.fromExchange() != submission.fromExchange() || !Objects.equals(old.firm(), submission.firm())) {
                throw new Refusal(Message.of("upload.replaces-other"));
            }
        }
        try (FileStore.Received received = files.receive(body, this::requireWithinLimit)) {
            Optional<Upload> earlier =
                    store.withSameBytes(submission.firm(), submission.fromExchange(), received.sha256());
            if (earlier.filter(same -> serves(same, submission)).isPresent()) {
                return new Taken(earlier.get(), true);
            }
            requireQuota(submission, received.storedBytes());
            files.keep(received);
            return queue(actor, submission, received.sha256(), received.bytes(), received.storedBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Sends a rejected or withdrawn file through again, as a new upload. */
    public Taken again(Actor actor, long id, List<ColumnMapping> extraMappings) {
        Upload old = own(actor, id);
        List<ColumnMapping> withMappings =
                extraMappings.isEmpty() && old.status() == Upload.Status.WITHDRAWN ? store.mappings(id) : extraMappings;
        Submission submission = new Submission(
                old.firm(),
                old.fromExchange(),
                old.complete(),
                old.name(),
                old.status() == Upload.Status.REJECTED ? old.replaces() : null,
                withMappings);
        return queue(actor, submission, old.sha256(), old.bytes(), old.storedBytes());
    }

    /** Sends the exchange's file through again as complete, in its own place. */
    public Taken declareComplete(Actor actor, long id) {
        actor.requireAdmin();
        Upload old = withdrawable(actor, id);
        if (!old.fromExchange()) {
            throw new Refusal(Message.of("trust.only-exchange-complete"));
        }
        return queue(
                actor,
                new Submission(old.firm(), true, true, old.name(), id, store.mappings(id)),
                old.sha256(),
                old.bytes(),
                old.storedBytes());
    }

    /** The upload stays accepted until the results without it are ready. */
    public void withdraw(Actor actor, long id) {
        core.database().write(() -> {
            Upload upload = withdrawable(actor, id);
            jobs.add(Job.Kind.WITHDRAW_UPLOAD, upload.firm(), id, false);
            core.audit().record(actor, upload.firm(), Message.of("upload.withdrawn", upload.name(), Long.toString(id)));
        });
    }

    public Upload get(Actor actor, long id) {
        return store.find(id)
                .filter(upload -> actor.isAdmin() || actor.ownFirm().equals(upload.firm()))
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
                && jobs.list(Actor.SYSTEM).stream()
                        .anyMatch(job -> job.state() != Job.State.STOPPED && Objects.equals(job.upload(), upload.id()));
        return new Processing(
                progress.percent(upload.id()).orElse(null), withdrawing, store.datesWithRows(upload.id()));
    }

    /** The bytes as they were sent. */
    public InputStream open(Actor actor, long id) {
        return files.open(own(actor, id).sha256());
    }

    private Taken queue(Actor actor, Submission submission, String sha256, long bytes, long storedBytes) {
        return core.database().write(() -> {
            Optional<Upload> earlier = store.withSameBytes(submission.firm(), submission.fromExchange(), sha256);
            if (earlier.filter(same -> serves(same, submission)).isPresent()) {
                return new Taken(earlier.get(), true);
            }
            Long replaces =
                    submission.replaces() == null ? earlier.map(Upload::id).orElse(null) : submission.replaces();
            List<ColumnMapping> usable = new ArrayList<>();
            mappings.of(submission.fromExchange() ? null : submission.firm())
                    .forEach(saved -> usable.add(saved.mapping()));
            usable.addAll(submission.mappings());
            String name = shown(submission.name());
            long id = store.add(
                    new Upload(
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
                            core.clock().instant(),
                            actor.label()),
                    usable);
            jobs.add(Job.Kind.TAKE_UPLOAD, submission.firm(), id, bytes > HEAVY_BYTES);
            core.audit()
                    .record(
                            actor,
                            submission.firm(),
                            replaces == null
                                    ? Message.of("upload.sent", name, Long.toString(id))
                                    : Message.of("upload.sent-instead", name, Long.toString(id), replaces.toString()));
            if (submission.complete()) {
                core.audit()
                        .record(actor, submission.firm(), Message.of("trust.audit-complete", name, Long.toString(id)));
            }
            return new Taken(store.find(id).orElseThrow(), false);
        });
    }

    /** The same bytes, now declared complete, are a new upload. */
    private static boolean serves(Upload processing, Submission submission) {
        return processing.complete() || !submission.complete();
    }

    private Upload withdrawable(Actor actor, long id) {
        Upload upload = own(actor, id);
        if (upload.status() != Upload.Status.ACCEPTED) {
            throw new Refusal(Message.of("upload.not-accepted"));
        }
        exchanges.requireOpen(store.datesWithRows(id));
        return upload;
    }

    private void requireWithinLimit(long bytes) {
        if (bytes > core.settings().limits().uploadBytes()) {
            throw new TooLarge(
                    Message.of("upload.too-large", core.settings().limits().uploadBytes()));
        }
    }

    private void requireQuota(Submission submission, long storedBytes) {
        long quota = core.settings().firmQuotaBytes();
        if (!submission.fromExchange()
                && submission.firm() != null
                && store.storedBytes(submission.firm()) + storedBytes > quota) {
            throw new TooLarge(Message.of("upload.over-quota", quota));
        }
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
