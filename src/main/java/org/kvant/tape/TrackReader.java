package org.kvant.tape;

/** Reads a track through a small window, so that thousands can be merged at once. */
public final class TrackReader {
    private static final int WINDOW_BYTES = 16 << 10;

    private final BlockFile file;
    private final Extents extents;
    private final Blocks window = new Blocks();
    private int at;
    private int extent;
    private int readOfExtent;

    public TrackReader(BlockFile file, Extents extents) {
        this.file = file;
        this.extents = extents;
    }

    /** Replaces the rows with whole blocks, until they are as many as wanted. Returns false if none was left. */
    public boolean next(TapeRows rows, int wanted) {
        rows.size = 0;
        while (rows.size < wanted) {
            if (window.length - at >= Blocks.HEAD_BYTES && window.length - at >= window.lengthAt(at)) {
                window.read(at, rows);
                at += window.lengthAt(at);
            } else if (extent < extents.count()) {
                readMore();
            } else {
                break;
            }
        }
        return rows.size > 0;
    }

    private void readMore() {
        window.length -= at;
        System.arraycopy(window.bytes, at, window.bytes, 0, window.length);
        at = 0;
        int length = Math.min(WINDOW_BYTES - window.length % WINDOW_BYTES, extents.length(extent) - readOfExtent);
        window.reserve(length);
        file.read(extents.offset(extent) + readOfExtent, window.bytes, window.length, length);
        window.length += length;
        readOfExtent += length;
        if (readOfExtent == extents.length(extent)) {
            extent++;
            readOfExtent = 0;
        }
    }
}
