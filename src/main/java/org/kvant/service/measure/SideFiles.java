package org.kvant.service.measure;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.Uncheck;
import org.kvant.event.Reports;
import org.kvant.obligation.Exchange;
import org.kvant.program.Participant;
import org.kvant.replay.DayMatches;
import org.kvant.replay.TradeMatcher;
import org.kvant.replay.TradeSides;
import org.kvant.store.DataFolder;
import org.kvant.store.Packed;
import org.kvant.store.upload.FileStore;

/**
 * Participants' trades as files for matching: rows, then their index, then where that begins. They are only a cache, and
 * are mapped rather than read, so that matching touches just the rows that it needs.
 */
public final class SideFiles {
    private static final int MOST_MAPPED = 1_000;

    private final DataFolder folder;
    private final CacheFolder cache;

    /** Each upload of a night reads all its rivals' rows, and a new mapping would fault every page in again. */
    private final Cache<String, TradeSides> mapped = Caffeine.newBuilder()
            .maximumSize(MOST_MAPPED)
            .expireAfterAccess(Duration.ofMinutes(10))
            .scheduler(Scheduler.systemScheduler())
            .build();

    public SideFiles(DataFolder folder, CacheFolder cache) {
        this.folder = folder;
        this.cache = cache;
    }

    /** Matches a date from nothing, and keeps no file. */
    public static DayMatches match(
            Exchange exchange,
            LocalDate date,
            Function<Participant, Reports> reports,
            Predicate<String> fromExchange,
            Path scratch) {
        List<TradeSides> all = new ArrayList<>();
        for (Participant participant : exchange.participants()) {
            if (participant.enrolledOn(date) && hasTrades(participant, date, reports.apply(participant))) {
                try (FileChannel file = FileChannel.open(
                        draft(scratch),
                        StandardOpenOption.CREATE_NEW,
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE)) {
                    TradeSides.Index index = writeRows(
                            file,
                            rows -> TradeSides.write(
                                    exchange, participant, date, reports.apply(participant), fromExchange, "", rows));
                    all.add(new TradeSides(
                            index,
                            file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
                                    .asLongBuffer()));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return TradeMatcher.match(date, all, null);
    }

    static boolean hasTrades(Participant participant, LocalDate date, Reports reports) {
        return !Collections.disjoint(participant.accounts(), reports.accountsWithTrades(date));
    }

    /** Those kept under this version, or else those of the files. */
    TradeSides of(
            String version, Exchange exchange, Participant participant, LocalDate date, Supplier<FirmFiles> files) {
        TradeSides sides = cache.use(path(version)) ? mapped.getIfPresent(version) : null;
        if (sides == null) {
            sides = Uncheck.get(() -> readOrKeep(version, rows -> {
                FirmFiles firm = files.get();
                return TradeSides.write(
                        exchange, participant, date, firm.reports(participant), firm::fromExchange, version, rows);
            }));
            mapped.put(version, sides);
        }
        return sides;
    }

    void discard(String version) {
        mapped.invalidate(version);
        // One that cannot be deleted only takes room.
        FileUtils.deleteQuietly(path(version).toFile());
    }

    private TradeSides readOrKeep(String version, Function<LongConsumer, TradeSides.Index> rows) throws IOException {
        try {
            return read(path(version));
        } catch (NoSuchFileException notKept) {
            return keep(version, rows);
        }
    }

    private TradeSides keep(String version, Function<LongConsumer, TradeSides.Index> rows) throws IOException {
        Path draft = draft(folder.tmp());
        try {
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                byte[] index = Packed.write(writeRows(file, rows));
                long rowBytes = file.position();
                DataOutputStream tail = new DataOutputStream(Channels.newOutputStream(file));
                tail.write(index);
                tail.writeLong(rowBytes);
            }
            TradeSides sides = read(draft);
            FileStore.moveDurably(draft, path(version));
            return sides;
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static TradeSides read(Path path) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            ByteBuffer bytes = file.map(FileChannel.MapMode.READ_ONLY, 0, file.size());
            int indexEnd = bytes.limit() - Long.BYTES;
            int rowBytes = (int) bytes.getLong(indexEnd);
            byte[] index = new byte[indexEnd - rowBytes];
            bytes.get(rowBytes, index);
            return new TradeSides(
                    Packed.read(index, TradeSides.Index.class),
                    bytes.limit(rowBytes).asLongBuffer());
        }
    }

    private static TradeSides.Index writeRows(FileChannel file, Function<LongConsumer, TradeSides.Index> rows)
            throws IOException {
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16));
        TradeSides.Index index = rows.apply(value -> {
            try {
                out.writeLong(value);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        out.flush();
        return index;
    }

    private static Path draft(Path scratch) {
        return scratch.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".sides");
    }

    private Path path(String version) {
        return cache.path(version + ".sides");
    }
}
