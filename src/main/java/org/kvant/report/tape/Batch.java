package org.kvant.report.tape;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import org.kvant.market.MoscowTime;
import org.kvant.report.input.Remarks;

/** Consecutive rows of a file, encoded by one thread and then handed to the {@link TapeWriter}. */
public final class Batch {
    final Map<TrackKey, Segment> segments = new LinkedHashMap<>();
    private final Remarks remarks = new Remarks();
    final Rounding rounding = new Rounding();
    int rows;

    private final Accounts accounts;
    private final Queue<byte[]> spareBuffers;

    Batch(Accounts accounts, Queue<byte[]> spareBuffers) {
        this.spareBuffers = spareBuffers;
        this.accounts = accounts;
    }

    /** The number for {@link Row#account}. */
    public int account(String name) {
        return accounts.number(name);
    }

    public void add(TrackKind kind, String contract, Row row) {
        add(kind, contract, TrackKey.NO_SESSION, row);
    }

    public void add(TrackKind kind, String contract, long session, Row row) {
        rows++;
        segment(new TrackKey(kind, Math.floorDiv(row.timeNanos, MoscowTime.DAY_NANOS), contract, session))
                .add(row);
    }

    public Segment segment(TrackKey key) {
        Segment segment = segments.get(key);
        if (segment == null) {
            byte[] buffer = spareBuffers.poll();
            segment = new Segment(key, rounding, buffer == null ? new byte[2 * RowCodec.MOST_BYTES] : buffer);
            segments.put(key, segment);
        }
        return segment;
    }

    public int tracks() {
        return segments.size();
    }

    public Remarks remarks() {
        return remarks;
    }
}
