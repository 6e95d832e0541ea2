package org.kvant.tape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.kvant.event.Grouping;
import org.kvant.input.Remarks;
import org.kvant.market.MoscowTime;

/** Where one thread gathers consecutive rows of a file, and encodes them for the {@link TapeWriter}. */
public final class Batch {
    private static final Comparator<Segment> BY_FIRST_ROW = Comparator.comparingInt(segment -> segment.firstRow);

    private final Numbering<String> accounts;
    private final Numbering<TrackKey> tracks;
    private final Queue<Blocks> spareBuffers;
    private final TapeRows rows = new TapeRows();
    private final TapeRows grouped = new TapeRows();
    private final Grouping byTrack = new Grouping();
    private int[] trackOfRow = new int[0];
    private Remarks remarks = new Remarks();
    private @Nullable String lastAccount;
    private int lastAccountNumber;

    Batch(Numbering<String> accounts, Numbering<TrackKey> tracks, Queue<Blocks> spareBuffers) {
        this.accounts = accounts;
        this.tracks = tracks;
        this.spareBuffers = spareBuffers;
    }

    /** The number for {@link TapeRow#account}. */
    public int account(String name) {
        if (!name.equals(lastAccount)) {
            lastAccountNumber = accounts.number(name.toUpperCase(Locale.ROOT));
            lastAccount = name;
        }
        return lastAccountNumber;
    }

    /** It holds for every batch of the tape. */
    public int track(TrackKind kind, String contract, long session, long timeNanos) {
        return tracks.number(new TrackKey(kind, Math.floorDiv(timeNanos, MoscowTime.DAY_NANOS), contract, session));
    }

    public void add(TrackKind kind, String contract, TapeRow row) {
        add(kind, contract, TrackKey.NO_SESSION, row);
    }

    public void add(TrackKind kind, String contract, long session, TapeRow row) {
        add(track(kind, contract, session, row.timeNanos), row);
    }

    public void add(int track, TapeRow row) {
        rows.add(row);
        fitTracks();
        trackOfRow[rows.size - 1] = track;
    }

    public void addAll(TapeRows more, int[] theirTracks, int count) {
        rows.append(more, 0, count);
        fitTracks();
        System.arraycopy(theirTracks, 0, trackOfRow, rows.size - count, count);
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Leaves the batch empty. */
    public EncodedBatch encode() {
        Blocks spare = spareBuffers.poll();
        Blocks blocks = spare == null ? new Blocks() : spare;
        blocks.length = 0;
        int groups = tracks.count();
        int[] places = byTrack.sort(trackOfRow, rows.size, groups);
        grouped.size = 0;
        grouped.append(rows, places, rows.size);
        List<Segment> segments = new ArrayList<>();
        for (int from = 0; from < rows.size; ) {
            int track = trackOfRow[places[from]];
            int to = byTrack.start(track + 1);
            segments.add(new Segment(tracks.value(track), places[from], grouped, from, to, blocks));
            from = to;
        }
        // The tracks' numbers depend on which thread met them first, and the tape must not.
        segments.sort(BY_FIRST_ROW);
        EncodedBatch encoded = new EncodedBatch(segments, blocks, remarks, Rounding.of(rows));
        clear();
        return encoded;
    }

    public void clear() {
        rows.size = 0;
        remarks = new Remarks();
    }

    int size() {
        return rows.size;
    }

    private void fitTracks() {
        if (trackOfRow.length < rows.size) {
            trackOfRow = Arrays.copyOf(trackOfRow, rows.times().length);
        }
    }
}
