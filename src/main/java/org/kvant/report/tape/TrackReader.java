package org.kvant.report.tape;

/** Reads a track through a small window, so that thousands can be merged at once. */
public final class TrackReader {
    private static final int WINDOW_BYTES = 16 << 10;

    private final BlockFile file;
    private final Extents extents;
    private final RowCodec window;
    private int filled;
    private int extent;
    private int readOfExtent;

    public TrackReader(BlockFile file, Extents extents) {
        this.file = file;
        this.extents = extents;
        int wanted = extents.count() == 1 ? Math.min(WINDOW_BYTES, extents.length(0)) : WINDOW_BYTES;
        window = new RowCodec(wanted + Long.BYTES);
    }

    /** Fills the row, or returns false at the end. */
    public boolean next(Row row) {
        if (filled - window.at < RowCodec.MOST_BYTES && !refill()) {
            return false;
        }
        window.read(row);
        return true;
    }

    private boolean refill() {
        filled -= window.at;
        System.arraycopy(window.bytes, window.at, window.bytes, 0, filled);
        window.at = 0;
        int capacity = window.bytes.length - Long.BYTES;
        while (filled < capacity && extent < extents.count()) {
            int length = Math.min(capacity - filled, extents.length(extent) - readOfExtent);
            file.read(extents.offset(extent) + readOfExtent, window.bytes, filled, length);
            filled += length;
            readOfExtent += length;
            if (readOfExtent == extents.length(extent)) {
                extent++;
                readOfExtent = 0;
            }
        }
        return filled > 0;
    }
}
