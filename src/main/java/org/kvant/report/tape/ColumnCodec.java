package org.kvant.report.tape;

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
    static int write(long[] values, int count, byte[] bytes, int start) {
        long used = usedBits(values, count);
        int zeros = Long.numberOfTrailingZeros(used);
        int needed = Long.SIZE - Long.numberOfLeadingZeros(used >>> zeros);
        int width = needed > WIDEST_PACKED ? Long.SIZE : needed;
        int firstBytes = bytesFor(Long.SIZE - Long.numberOfLeadingZeros(values[0]));
        bytes[start] = (byte) width;
        bytes[start + 1] = (byte) zeros;
        bytes[start + 2] = (byte) firstBytes;
        WORD.set(bytes, start + HEAD_BYTES, values[0]);
        int packed = start + HEAD_BYTES + firstBytes;
        if (width > 0) {
            pack(values, count, width, zeros, bytes, packed);
        }
        return packed + bytesFor((count - 1) * width);
    }

    /** Returns the end. The offset is added to every value. */
    static int read(byte[] bytes, int start, long[] values, int count, long offset) {
        int width = bytes[start];
        int firstBytes = bytes[start + 2];
        values[0] = offset + ((long) WORD.get(bytes, start + HEAD_BYTES) & lowBits(8 * firstBytes));
        int packed = start + HEAD_BYTES + firstBytes;
        if (width > 0) {
            unpack(bytes, packed, width, bytes[start + 1], values, count);
        } else {
            Arrays.fill(values, 1, count, values[0]);
        }
        return packed + bytesFor((count - 1) * width);
    }

    /** Marks each bit that differs from the one below: the lowest mark ends the zeros, and the highest is the sign. */
    private static long usedBits(long[] values, int count) {
        long used = 0;
        for (int at = 1; at < count; at++) {
            long difference = values[at] - values[at - 1];
            used |= difference ^ difference << 1;
        }
        return used;
    }

    private static void pack(long[] values, int count, int width, int zeros, byte[] bytes, int start) {
        long mask = lowBits(width);
        long pending = 0;
        for (int at = 1, bit = 0; at < count; at++) {
            pending |= ((values[at] - values[at - 1]) >> zeros & mask) << (bit & 7);
            WORD.set(bytes, start + (bit >> 3), pending);
            int written = ((bit & 7) + width) & ~7;
            bit += width;
            pending = pending >>> written & ((1L << (bit & 7)) - 1);
        }
    }

    private static void unpack(byte[] bytes, int start, int width, int zeros, long[] values, int count) {
        int spare = Long.SIZE - width;
        long value = values[0];
        for (int at = 1, bit = 0; at < count; at++, bit += width) {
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
