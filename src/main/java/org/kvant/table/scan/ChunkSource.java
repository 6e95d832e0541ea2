package org.kvant.table.scan;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Cuts a stream into chunks at line ends. */
final class ChunkSource {
    /** Small enough to stay in a core's cache between being read and being parsed. */
    private static final int CHUNK_BYTES = 448 << 10;

    private static final int WIDE_CHUNK_BYTES = 3 << 20;

    private final InputStream bytes;
    private int capacity;
    private final Chunk carried = new Chunk();
    private boolean ended;

    ChunkSource(InputStream bytes, int lineBytes) {
        this.bytes = bytes;
        capacity = Math.max(CHUNK_BYTES, lineBytes + 3);
    }

    /** For a log of many contracts, of each of which a small chunk would hold only a row or two. */
    void widen() {
        capacity = Math.max(capacity, WIDE_CHUNK_BYTES);
    }

    boolean hasMore() {
        return !ended;
    }

    void fill(Chunk chunk) {
        chunk.length = 0;
        chunk.reserve(capacity);
        chunk.append(carried.bytes, 0, carried.length);
        // Stays set if the read fails.
        ended = true;
        try {
            chunk.length += bytes.readNBytes(chunk.bytes, chunk.length, capacity - chunk.length);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ended = chunk.length < capacity;
        chunk.last = ended;
        int cut = ended ? chunk.length : afterLastLineEnd(chunk);
        carried.length = 0;
        carried.append(chunk.bytes, cut, chunk.length);
        chunk.length = cut;
    }

    /** With no line end, the chunk is one line, which its parser will refuse as too long. */
    private static int afterLastLineEnd(Chunk chunk) {
        for (int at = chunk.length - 1; at >= 0; at--) {
            // A carriage return in the last byte may be half of a pair.
            if (chunk.bytes[at] == '\n' || (chunk.bytes[at] == '\r' && at < chunk.length - 1)) {
                return at + 1;
            }
        }
        return chunk.length;
    }
}
