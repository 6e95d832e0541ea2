package org.kvant.report.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. The array must reach {@link #PADDING} bytes past the text. */
final class Words {
    static final int PADDING = 32;

    static final long ONES = 0x0101_0101_0101_0101L;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x7F * ONES;
    static final long HIGH_BITS = ~LOW_BITS;
    private static final long ZEROS = '0' * ONES;
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private Words() {}

    static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    static long at(byte[] bytes, int offset) {
        return (long) WORD.get(bytes, offset);
    }

    /** The first {@code length} bytes of a word. */
    static long first(byte[] bytes, int offset, int length) {
        return at(bytes, offset) & (((1L << (8 * length)) - 1) | (7 - length) >> 31);
    }

    /** Sets the high bit of each byte that is below the limit. */
    static long below(long word, int limit) {
        return ~(((word & LOW_BITS) + (0x80 - limit) * ONES) | word) & HIGH_BITS;
    }

    /** How many of the next eight bytes are digits before any other. */
    static int leadingDigits(byte[] bytes, int offset) {
        return Long.numberOfTrailingZeros(below(at(bytes, offset) ^ ZEROS, 10) ^ HIGH_BITS) >> 3;
    }

    /** One to nineteen digits, unsigned. */
    static long number(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length < 1 || length > 19) {
            return Values.NOT_PLAIN;
        }
        int head = ((length - 1) & 7) + 1;
        long value = digits(bytes, from, head);
        for (int at = from + head; at < to; at += 8) {
            long more = digits(bytes, at, 8);
            if ((value | more) < 0) {
                return Values.NOT_PLAIN;
            }
            value = value * 100_000_000L + more;
        }
        return value;
    }

    /** One to eight digits, by folding pairs, then fours, then the two halves. */
    static long digits(byte[] bytes, int from, int length) {
        long word = (at(bytes, from) ^ ZEROS) << (64 - 8 * length);
        if (below(word, 10) != HIGH_BITS) {
            return Values.NOT_PLAIN;
        }
        word = (word * 10 + (word >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        word = (word * 100 + (word >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (word * 10_000 + (word >>> 32)) & 0xFFFF_FFFFL;
    }
}
