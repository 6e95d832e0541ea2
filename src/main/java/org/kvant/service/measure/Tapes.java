package org.kvant.service.measure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.LongConsumer;
import org.apache.commons.io.function.Uncheck;
import org.kvant.input.ReadOptions;
import org.kvant.report.ReportReader;
import org.kvant.service.Settings;
import org.kvant.store.DataFolder;
import org.kvant.store.upload.FileStore;
import org.kvant.store.upload.Upload;
import org.kvant.store.upload.UploadStore;
import org.kvant.tape.ReportKind;
import org.kvant.tape.Tape;

/** Each upload in parsed form. A tape is only a cache: one that is lost or evicted is made again from the stored file. */
public final class Tapes {
    private static final long MOST_INDEXED_TRACKS = 100_000;

    private final DataFolder folder;
    private final CacheFolder cache;
    private final Settings.Limits limits;
    private final FileStore files;
    private final UploadStore uploads;

    // A tape that is made again may lie otherwise in its file, so no index outlasts the time for which its file is
    // safe.
    private final Cache<Long, Parsed> open = Caffeine.newBuilder()
            .expireAfterWrite(CacheFolder.IN_USE.dividedBy(2))
            .maximumWeight(MOST_INDEXED_TRACKS)
            .weigher((Long id, Parsed parsed) ->
                    10 + parsed.tape().index().tracks().size())
            .build();

    /** That a file has rows of a kind for an account on a date. */
    public record AccountDay(LocalDate date, String account, ReportKind kind) {}

    public record Parsed(Tape tape, Set<AccountDay> accountDays) {
        static Parsed of(Tape tape) {
            Set<AccountDay> accountDays = new HashSet<>();
            tape.contents()
                    .rows()
                    .forEach(count -> accountDays.add(new AccountDay(count.date(), count.account(), count.kind())));
            return new Parsed(tape, Set.copyOf(accountDays));
        }
    }

    public Tapes(FileStore files, UploadStore uploads, DataFolder folder, CacheFolder cache, Settings.Limits limits) {
        this.cache = cache;
        this.files = files;
        this.uploads = uploads;
        this.folder = folder;
        this.limits = limits;
    }

    public Parsed of(Upload upload) {
        Parsed known = open.getIfPresent(upload.id());
        if (!cache.use(path(upload)) && known != null) {
            open.asMap().remove(upload.id(), known);
        }
        return open.get(
                upload.id(), id -> Parsed.of(Tape.open(path(upload)).orElseGet(() -> parse(upload, bytes -> {}))));
    }

    /** For one who goes on reading a tape for hours: it is not evicted while this is repeated. */
    public void keep(Upload upload) {
        cache.use(path(upload));
    }

    /** Empty unless it has been read and is at hand. */
    public Optional<Parsed> ifRead(Upload upload) {
        return Optional.ofNullable(open.getIfPresent(upload.id()));
    }

    /** Reads the stored file whatever the cache holds, telling the bytes read so far. */
    public Parsed read(Upload upload, LongConsumer progress) {
        Parsed parsed = Parsed.of(parse(upload, progress));
        open.put(upload.id(), parsed);
        return parsed;
    }

    public void discard(Upload upload) {
        open.invalidate(upload.id());
        Uncheck.run(() -> Files.deleteIfExists(path(upload)));
    }

    private Tape parse(Upload upload, LongConsumer progress) {
        ReadOptions options = limits.readOptions(folder.tmp());
        Path draft = folder.tmp().resolve(UUID.randomUUID() + ".tape");
        try (InputStream bytes = new ProgressStream(files.open(upload.sha256()), progress)) {
            ReportReader.read(upload.name(), bytes, options, uploads.mappings(upload.id()), draft);
            FileStore.moveDurably(draft, path(upload));
            return Tape.open(path(upload)).orElseThrow();
        } catch (IOException e) {
            Uncheck.run(() -> Files.deleteIfExists(draft));
            throw new UncheckedIOException(e);
        }
    }

    private Path path(Upload upload) {
        return cache.path(upload.id() + "-" + upload.sha256().substring(0, 16) + ".tape");
    }
}
