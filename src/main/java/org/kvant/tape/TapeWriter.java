package org.kvant.tape;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kvant.input.Remarks;
import org.kvant.input.TempFile;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/** Writes the files of one upload, one after another, to a tape. Until it finishes, nothing stands under the tape's name. */
public final class TapeWriter implements AutoCloseable {
    // These bound the index, which is held in memory.
    private static final int MOST_TALLIES = 200_000;
    private static final int MOST_EXTENTS = 1_500_000;

    private static final int BATCH_ROWS = 8_192;

    private static final int MOST_HELD_BYTES = 12 << 20;

    private final Path tape;
    private final Path scratch;
    private final TempFile draftFile;
    private final BlockFile draft;
    private final Numbering<String> accounts = new Numbering<>();
    private final Numbering<TrackKey> trackNumbers = new Numbering<>();
    private final Queue<Blocks> spareBuffers = new ConcurrentLinkedQueue<>();
    private final Remarks uploadRemarks = new Remarks();
    private final List<TapeIndex.Part> files = new ArrayList<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<Trend> trends = new ArrayList<>();
    private final Map<TrackKey, TrackDraft> open = new LinkedHashMap<>();
    private final Batch current = newBatch();
    private Rounding rounding = new Rounding();
    private long heldBytes;
    private int tallies;
    private int extents;

    public TapeWriter(Path tape, Path scratch) {
        this.tape = tape.toAbsolutePath();
        this.scratch = scratch;
        draftFile = TempFile.beside(this.tape);
        draft = BlockFile.toWrite(draftFile.path());
    }

    public void beginFile(String name, Format format, boolean lots, boolean datedBySession) {
        endFile();
        files.add(new TapeIndex.Part(name, format, lots, datedBySession, new Remarks()));
    }

    /** Where a reader that works row by row puts its next row. */
    public Batch batch() {
        if (current.size() >= BATCH_ROWS) {
            endBatch();
        }
        return current;
    }

    public void endBatch() {
        append(current.encode(), 0);
    }

    /** The number for {@link TapeRow#account}. */
    public int account(String name) {
        return current.account(name);
    }

    /** On the file being read. */
    public Remarks remarks() {
        return files.get(files.size() - 1).remarks();
    }

    public Remarks uploadRemarks() {
        return uploadRemarks;
    }

    /** For a reader that fills a batch on each of several threads, and appends what they encode in the file's order. */
    public Batch newBatch() {
        return new Batch(accounts, trackNumbers, spareBuffers);
    }

    public void append(EncodedBatch batch, long linesBefore) {
        for (Segment segment : batch.segments) {
            TrackDraft track = open.computeIfAbsent(segment.key, key -> new TrackDraft());
            heldBytes -= track.heldBytes();
            tallies += track.add(segment, linesBefore);
            track.flushIfFull(draft);
            heldBytes += track.heldBytes();
        }
        spareBuffers.add(batch.blocks);
        remarks().addAll(batch.remarks, linesBefore);
        rounding.add(batch.rounding, linesBefore);
        if (Math.max(tallies, trackNumbers.count()) > MOST_TALLIES) {
            throw new Refusal(Place.of(fileName()), Message.of("report.too-varied", MOST_TALLIES));
        }
        if (heldBytes > MOST_HELD_BYTES) {
            flush();
        }
    }

    /** Of all the rows so far, drained or not. */
    public NavigableSet<LocalDate> dates() {
        return trackNumbers.values().stream()
                .map(key -> LocalDate.ofEpochDay(key.epochDay()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    public boolean hasFile() {
        return !files.isEmpty();
    }

    /**
     * For a file that goes on growing: lends the rows since the last call, for a {@link Splice} to put in order, and then
     * forgets them.
     */
    public void drain(Consumer<Tape> borrower) {
        endBatch();
        flush();
        List<Track> written = new ArrayList<>();
        open.forEach((key, track) -> written.add(track.finish(files.size() - 1, key)));
        try {
            borrower.accept(new Tape(
                    draftFile.path(), new TapeIndex(List.copyOf(files), accounts.values(), written, uploadRemarks)));
        } finally {
            open.clear();
            draft.rewind();
            tallies = 0;
            extents = 0;
        }
    }

    public TapeIndex finish() throws IOException {
        endFile();
        if (trends.stream().noneMatch(trend -> trend.falls)) {
            return publish(draft, draftFile);
        }
        try (TempFile sortedFile = TempFile.beside(tape);
                BlockFile sorted = BlockFile.toWrite(sortedFile.path())) {
            TrackSorter sorter = new TrackSorter(draft, sorted, scratch, TrackSorter.RUN_ROWS);
            for (int at = 0; at < tracks.size(); at++) {
                Track track = tracks.get(at);
                Extents inOrder = sorter.sort(track.extents(), track.kind(), trends.get(at));
                tracks.set(at, new Track(track.file(), track.key(), track.tallies(), inOrder));
            }
            return publish(sorted, sortedFile);
        }
    }

    @Override
    public void close() {
        try (draftFile) {
            draft.close();
        }
    }

    private TapeIndex publish(BlockFile rows, TempFile file) throws IOException {
        TapeIndex index = new TapeIndex(files, accounts.values(), tracks, uploadRemarks);
        byte[] encoded = IndexCodec.encode(index);
        rows.append(encoded, encoded.length);
        rows.close();
        Files.move(file.path(), tape, StandardCopyOption.ATOMIC_MOVE);
        return index;
    }

    private void endFile() {
        if (files.isEmpty()) {
            return;
        }
        endBatch();
        rounding.check(fileName());
        rounding = new Rounding();
        flush();
        for (Map.Entry<TrackKey, TrackDraft> entry : open.entrySet()) {
            tracks.add(entry.getValue().finish(files.size() - 1, entry.getKey()));
            trends.add(entry.getValue().trend);
        }
        open.clear();
    }

    private void flush() {
        for (TrackDraft track : open.values()) {
            extents += track.heldBytes() > 0 ? 1 : 0;
            track.flush(draft);
        }
        if (extents > MOST_EXTENTS) {
            throw new Refusal(Place.of(fileName()), Message.of("report.too-mixed"));
        }
        heldBytes = 0;
    }

    private String fileName() {
        return files.get(files.size() - 1).name();
    }
}
