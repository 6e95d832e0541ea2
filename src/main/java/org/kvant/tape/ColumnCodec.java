package org.kvant.tape;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A column as its first value and the differences from each value to the next. All differences take the same number of
 * bits, without the low zeros that they share. The head is that width, the number of zeros and the first value's length.
 */
final class ColumnCodec {
    static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final int HEAD_BYTES = 3;

    /** A wider difference might not fit one word together with the bits before it in its first byte. */
    private static final int WIDEST_PACKED = 56;

    private ColumnCodec() {}

    static int mostBytes(int count) {
        return HEAD_BYTES + count * Long.BYTES;
    }

    /** Returns the end. Like {@link #read}, it may touch a word beyond that. */
    static int write(long[] values, int from, int to, byte[] bytes, int start) {
        long used = usedBits(values, from, to);
        int zeros = Long.numberOfTrailingZeros(used);
        int needed = Long.SIZE - Long.numberOfLeadingZeros(used >>> zeros);
        int width = needed > WIDEST_PACKED ? Long.SIZE : needed;
        int firstBytes = bytesFor(Long.SIZE - Long.numberOfLeadingZeros(values[from]));
        bytes[start] = (byte) width;
        bytes[start + 1] = (byte) zeros;
        bytes[start + 2] = (byte) firstBytes;
        WORD.set(bytes, start + HEAD_BYTES, values[from]);
        int packed = start + HEAD_BYTES + firstBytes;
        if (width > 0) {
            pack(values, from, to, width, zeros, bytes, packed);
        }
        return packed + bytesFor((to - from - 1) * width);
    }

    /** Returns the end. The offset is added to every value. */
    static int read(byte[] bytes, int start, long[] values, int from, int to, long offset) {
        int width = bytes[start];
        int firstBytes = bytes[start + 2];
        values[from] = offset + ((long) WORD.get(bytes, start + HEAD_BYTES) & lowBits(8 * firstBytes));
        int packed = start + HEAD_BYTES + firstBytes;
        if (width > 0) {
            unpack(bytes, packed, width, bytes[start + 1], values, from, to);
        } else {
            Arrays.fill(values, from + 1, to, values[from]);
        }
        return packed + bytesFor((to - from - 1) * width);
    }

    /** Marks each bit that differs from the one below: the lowest mark ends the zeros, and the highest is the sign. */
    private static long usedBits(long[] values, int from, int to) {
        long used = 0;
        long previous = values[from];
        for (int at = from + 1; at < to; at++) {
            long difference = values[at] - previous;
            previous = values[at];
            used |= difference ^ (difference << 1);
        }
        return used;
    }

    /** Fills a word at a time. What does not fit begins the next. */
    private static void pack(long[] values, int from, int to, int width, int zeros, byte[] bytes, int start) {
        long mask = lowBits(width);
        long word = 0;
        int filled = 0;
        int end = start;
        for (int at = from + 1; at < to; at++) {
            long bits = ((values[at] - values[at - 1]) >> zeros) & mask;
            word |= bits << filled;
            filled += width;
            if (filled >= Long.SIZE) {
                WORD.set(bytes, end, word);
                end += Long.BYTES;
                filled -= Long.SIZE;
                word = bits >>> 1 >>> (width - filled - 1);
            }
        }
        WORD.set(bytes, end, word);
    }

    private static void unpack(byte[] bytes, int start, int width, int zeros, long[] values, int from, int to) {
        int spare = Long.SIZE - width;
        long value = values[from];
        for (int at = from + 1, bit = 0; at < to; at++, bit += width) {
            long word = (long) WORD.get(bytes, start + (bit >> 3));
            value += word << (spare - (bit & 7)) >> spare << zeros;
            values[at] = value;
        }
    }

    private static long lowBits(int count) {
        return count == 0 ? 0 : -1L >>> (Long.SIZE - count);
    }

    private static int bytesFor(int bits) {
        return (bits + 7) >> 3;
    }
}
