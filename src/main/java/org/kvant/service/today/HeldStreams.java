package org.kvant.service.today;

import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.kvant.live.Standing;
import org.kvant.market.MoscowTime;
import org.kvant.report.GrowingReport;
import org.kvant.service.Settings;
import org.kvant.store.DataFolder;
import org.kvant.store.today.LogStream;
import org.kvant.store.today.StreamFile;
import org.kvant.store.today.StreamStore;
import org.kvant.store.upload.MappingStore;
import org.kvant.table.ColumnMapping;
import org.kvant.text.Message;
import org.kvant.text.Refusal;

/** The streams that live figures are made from: the open ones, and those whose upload is not yet in the results. */
public final class HeldStreams {
    private static final int MOST_OPEN = 10;

    private final StreamStore store;
    private final MappingStore mappings;
    private final DataFolder folder;
    private final Settings.Limits limits;
    private final Clock clock;
    private final Map<Long, HeldStream> held = new ConcurrentSkipListMap<>();

    /** Only for the folder's server. */
    public HeldStreams(
            StreamStore store, MappingStore mappings, DataFolder folder, Settings.Limits limits, Clock clock) {
        this.store = store;
        this.mappings = mappings;
        this.folder = folder;
        this.limits = limits;
        this.clock = clock;
        store.current().forEach(this::hold);
        for (String name : Objects.requireNonNull(folder.streams().toFile().list())) {
            if (name.matches("\\d{1,18}") && !held.containsKey(Long.valueOf(name))) {
                Uncheck.run(() -> Files.delete(folder.streams().resolve(name)));
            }
        }
    }

    List<HeldStream> all() {
        return List.copyOf(held.values());
    }

    /** For services only: every firm's streams of today, open or ended. */
    public List<Board.Source> ofToday() {
        long now = nowNanos();
        return store.openedSince(MoscowTime.date(now).atStartOfDay().toInstant(MoscowTime.ZONE)).stream()
                .map(row -> Optional.ofNullable(held.get(row.id()))
                        .filter(HeldStream::isOpen)
                        .map(open -> new Board.Source(
                                row,
                                open.length(),
                                open.heardNanos(),
                                open.heardNanos() < now - Standing.QUIET_NANOS,
                                open.unread()))
                        .orElseGet(() -> new Board.Source(row, 0, now, false, null)))
                .toList();
    }

    List<String> firms() {
        return held.values().stream()
                .map(stream -> stream.row().firm())
                .distinct()
                .toList();
    }

    List<HeldStream> of(String firm) {
        return held.values().stream()
                .filter(stream -> stream.row().firm().equals(firm))
                .toList();
    }

    Optional<HeldStream> find(String firm, String name) {
        return of(firm).stream()
                .filter(stream -> stream.isOpen() && stream.row().name().equals(name))
                .findFirst();
    }

    /** The name's open stream, which is made if there is none. */
    synchronized HeldStream open(String firm, String name, @Nullable Long goesOnFrom) {
        return find(firm, name).orElseGet(() -> {
            if (of(firm).stream().filter(HeldStream::isOpen).count() >= MOST_OPEN) {
                throw new Refusal(Message.of("today.too-many-streams", MOST_OPEN));
            }
            return hold(store.add(firm, name, clock.instant(), goesOnFrom));
        });
    }

    /** Lets go of those that their uploads have taken over from. */
    synchronized void releaseEnded() {
        List<HeldStream> ended =
                held.values().stream().filter(stream -> !stream.isOpen()).toList();
        Set<Long> current = ended.isEmpty()
                ? Set.of()
                : store.current().stream().map(LogStream::id).collect(Collectors.toSet());
        for (HeldStream stream : ended) {
            if (!current.contains(stream.row().id()) && stream.release()) {
                held.remove(stream.row().id());
                Uncheck.run(() -> Files.deleteIfExists(stream.file().path()));
            }
        }
    }

    public long nowNanos() {
        return MoscowTime.nanos(LocalDateTime.ofInstant(clock.instant(), MoscowTime.ZONE));
    }

    public void close() {
        held.values().forEach(HeldStream::release);
    }

    private HeldStream hold(LogStream row) {
        StreamFile file = StreamFile.of(folder, row.id());
        Supplier<List<ColumnMapping>> saved = () -> mappings.of(row.firm()).stream()
                .map(MappingStore.Saved::mapping)
                .toList();
        HeldStream stream = new HeldStream(
                row,
                file,
                Uncheck.get(file::syncedLength),
                nowNanos(),
                () -> new GrowingReport(row.name(), file.path(), limits.readOptions(folder.tmp()), saved));
        held.put(row.id(), stream);
        return stream;
    }
}
