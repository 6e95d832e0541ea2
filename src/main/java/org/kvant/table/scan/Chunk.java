package org.kvant.table.scan;

import java.util.Arrays;
import org.kvant.input.ByteWords;

/** A piece of a file that ends at a line end, unless it is the last. */
final class Chunk {
    byte[] bytes = new byte[0];
    int length;
    boolean last;

    /** Makes room, keeping the text. */
    void reserve(int capacity) {
        if (bytes.length < capacity + ByteWords.PADDING) {
            bytes = Arrays.copyOf(bytes, capacity + ByteWords.PADDING);
        }
    }

    void append(byte[] text, int from, int to) {
        reserve(length + to - from);
        System.arraycopy(text, from, bytes, length, to - from);
        length += to - from;
    }
}
