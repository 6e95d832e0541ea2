package org.kvant.report.tape;

import java.util.ArrayList;
import java.util.List;

/** A track while its file is being read. */
final class TrackDraft {
    private static final int EXTENT_BYTES = 64 << 10;

    final Trend trend = new Trend();
    final Extents extents = new Extents();

    private final List<Tally> tallies = new ArrayList<>(1);
    private RowCodec pending = new RowCodec(0);

    /** Returns the number of accounts that are new to the track. */
    int add(Segment segment, long linesBefore) {
        pending.append(segment.rows, linesBefore);
        trend.add(segment.trend);
        for (Tally tally : tallies) {
            Tally more = segment.tallies.remove(tally.account);
            if (more != null) {
                tally.add(more.rows, more.notCounting, more.firstNanos, more.lastNanos);
            }
        }
        tallies.addAll(segment.tallies.values());
        return segment.tallies.size();
    }

    int heldBytes() {
        return pending.bytes.length;
    }

    void flushIfFull(BlockFile file) {
        if (pending.at >= EXTENT_BYTES) {
            write(file);
        }
    }

    /** Also frees the buffer. */
    void flush(BlockFile file) {
        if (pending.at > 0) {
            write(file);
        }
        pending = new RowCodec(0);
    }

    Track finish(int file, TrackKey key) {
        return new Track(file, key, List.copyOf(tallies), extents);
    }

    private void write(BlockFile file) {
        extents.add(file.append(pending.bytes, pending.at), pending.at);
        pending.at = 0;
    }
}
