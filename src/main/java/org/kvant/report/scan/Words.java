package org.kvant.report.scan;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. The array must reach {@link #PADDING} bytes past the text. */
final class Words {
    static final int PADDING = 32;
    static final long NOT_A_NUMBER = -1;
    static final long ONES = 0x0101_0101_0101_0101L;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x7F * ONES;
    private static final long HIGH_BITS = ~LOW_BITS;
    private static final long ZEROS = '0' * ONES;
    private static final long EIGHT_DIGITS = 100_000_000L;

    private Words() {}

    static long at(byte[] bytes, int offset) {
        return (long) WORD.get(bytes, offset);
    }

    /** The first {@code length} bytes of a word: none for less than 1, and all for more than 7. */
    static long first(byte[] bytes, int offset, int length) {
        int halfBits = Math.max(0, Math.min(length, 8)) * 4;
        return at(bytes, offset) & ~(-1L << halfBits << halfBits);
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
            return NOT_A_NUMBER;
        }
        int head = ((length - 1) & 7) + 1;
        long value = digits(bytes, from, head);
        for (int at = from + head; at < to; at += 8) {
            long more = digits(bytes, at, 8);
            if ((value | more) < 0) {
                return NOT_A_NUMBER;
            }
            value = value * EIGHT_DIGITS + more;
        }
        return value;
    }

    /** One to eight digits, by folding pairs, then fours, then the two halves. */
    static long digits(byte[] bytes, int from, int length) {
        long word = (at(bytes, from) ^ ZEROS) << (64 - 8 * length);
        if (below(word, 10) != HIGH_BITS) {
            return NOT_A_NUMBER;
        }
        word = (word * 10 + (word >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        word = (word * 100 + (word >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (word * 10_000 + (word >>> 32)) & 0xFFFF_FFFFL;
    }
}
