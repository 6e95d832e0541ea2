package org.kvant.table.scan;

import java.util.Arrays;
import org.kvant.input.ByteWords;

/**
 * The offsets of a chunk's separators, quotes and control characters, line ends among them. They are found as a bit per
 * byte and then listed, since a branch per byte or per word is mostly mispredicted.
 */
final class Marks {
    private static final long LOW_BITS = 0x7F * ByteWords.ONES;
    private static final long QUOTES = '"' * ByteWords.ONES;
    private static final long ABOVE_CONTROLS = (0x7F - '\r') * ByteWords.ONES;

    /** Multiplying by this gathers the highest bit of each byte into the top byte. */
    private static final long GATHER = 0x0002_0408_1020_4081L;

    /** The first is -1, for the end of the line before the chunk. */
    int[] offsets = {-1};

    int count;

    private final long separators;
    private byte[] bits = new byte[0];

    Marks(char separator) {
        separators = separator * ByteWords.ONES;
    }

    void find(byte[] text, int length) {
        int words = length / Long.BYTES + 1;
        bits = bits.length < words + Long.BYTES ? new byte[text.length / Long.BYTES + Long.BYTES] : bits;
        flag(text, words);
        // What follows the text in its array is left over from an earlier chunk.
        bits[words - 1] &= (byte) ((1 << length % Long.BYTES) - 1);
        Arrays.fill(bits, words, words + Long.BYTES, (byte) 0);
        count = 1;
        for (int listed = 0; listed < words; listed = list(listed, words)) {
            offsets = hasRoom() ? offsets : Arrays.copyOf(offsets, 2 * offsets.length + length / 8 + Long.SIZE);
        }
    }

    /** Each of the three sums carries into a byte's high bit unless the byte is of the kind sought. */
    private void flag(byte[] text, int words) {
        for (int at = 0; at < words; at++) {
            long word = ByteWords.at(text, at * Long.BYTES);
            long low = word & LOW_BITS;
            long others = ((low ^ separators) + LOW_BITS) & ((low ^ QUOTES) + LOW_BITS) & (low + ABOVE_CONTROLS);
            bits[at] = (byte) ((~(others | word | LOW_BITS) * GATHER) >>> 56);
        }
    }

    /** Writes eight offsets at a time, whether or not there are so many. Returns where it ran out of room or of bits. */
    private int list(int from, int to) {
        int at = from;
        for (; at < to && hasRoom(); at += Long.BYTES) {
            long found = ByteWords.at(bits, at);
            int next = count;
            count += Long.bitCount(found);
            do {
                for (int step = 0; step < 8; step++) {
                    offsets[next++] = at * Byte.SIZE + Long.numberOfTrailingZeros(found);
                    found &= found - 1;
                }
            } while (found != 0);
        }
        return at;
    }

    private boolean hasRoom() {
        return count + Long.SIZE <= offsets.length;
    }
}
