package org.kvant.tape;

/** A track's rows, one at a time. */
final class RowByRow {
    private final TrackReader reader;
    private final TapeRows block = new TapeRows();
    private int at;

    RowByRow(BlockFile file, Extents extents) {
        reader = new TrackReader(file, extents);
    }

    /** Fills the row, or returns false at the end. */
    boolean next(TapeRow row) {
        if (at == block.size) {
            at = 0;
            if (!reader.next(block, 1)) {
                return false;
            }
        }
        block.copy(at++, row);
        return true;
    }
}
