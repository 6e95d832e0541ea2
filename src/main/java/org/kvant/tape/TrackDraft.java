package org.kvant.tape;

import java.util.ArrayList;
import java.util.List;

/** A track while its file is being read. */
final class TrackDraft {
    private static final int EXTENT_BYTES = 64 << 10;

    final Trend trend = new Trend();
    final Extents extents = new Extents();

    private final List<Tally> tallies = new ArrayList<>(1);
    private Blocks pending = new Blocks();

    /** Returns the number of accounts that are new to the track. */
    int add(Segment segment, long linesBefore) {
        segment.appendTo(pending, linesBefore);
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
        if (pending.length >= EXTENT_BYTES) {
            write(file);
        }
    }

    /** Also frees the buffer. */
    void flush(BlockFile file) {
        if (pending.length > 0) {
            write(file);
        }
        pending = new Blocks();
    }

    Track finish(int file, TrackKey key) {
        return new Track(file, key, List.copyOf(tallies), extents);
    }

    private void write(BlockFile file) {
        extents.add(file.append(pending.bytes, pending.length), pending.length);
        pending.length = 0;
    }
}
