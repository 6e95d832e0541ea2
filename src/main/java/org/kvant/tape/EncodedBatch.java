package org.kvant.tape;

import java.util.List;
import org.kvant.input.Remarks;

/** What a {@link Batch} held, ready to be appended to the tape in the file's order. */
public final class EncodedBatch {
    final List<Segment> segments;
    final Blocks blocks;
    final Remarks remarks;
    final Rounding rounding;

    EncodedBatch(List<Segment> segments, Blocks blocks, Remarks remarks, Rounding rounding) {
        this.segments = segments;
        this.blocks = blocks;
        this.remarks = remarks;
        this.rounding = rounding;
    }

    public int tracks() {
        return segments.size();
    }
}
