package org.kvant.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at text eight bytes at a time. The array must reach {@link #PADDING} bytes past the text. */
public final class ByteWords {
    public static final int PADDING = 32;

    public static final long NO_NUMBER = -1;
    public static final long ONES = 0x0101_0101_0101_0101L;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = '0' * ONES;
    private static final long EIGHT_DIGITS = 100_000_000;
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    private ByteWords() {}

    public static long powerOfTen(int exponent) {
        return POWERS[exponent];
    }

    public static long at(byte[] bytes, int offset) {
        return (long) WORD.get(bytes, offset);
    }

    /** The first {@code length} bytes of a word. */
    public static long first(byte[] bytes, int offset, int length) {
        return at(bytes, offset) & (((1L << (8 * length)) - 1) | (7 - length) >> 31);
    }

    /** How many of the next eight bytes are digits before any other. */
    public static int leadingDigits(byte[] bytes, int offset) {
        return Long.numberOfTrailingZeros(notDigits(at(bytes, offset) ^ ZEROS)) >> 3;
    }

    /** The offset of the first byte that is either of two, or {@code to}. */
    public static int indexOf(byte[] bytes, int from, int to, int one, int other) {
        for (int at = from; at < to; at += Long.BYTES) {
            long word = at(bytes, at);
            long found = zeros(word ^ (one * ONES)) | zeros(word ^ (other * ONES));
            if (found != 0) {
                return Math.min(to, at + (Long.numberOfTrailingZeros(found) >> 3));
            }
        }
        return to;
    }

    /** Sets the high bit of the first byte that is zero, and of none before it. */
    private static long zeros(long word) {
        return (word - ONES) & ~word & (ONES << 7);
    }

    /** One to nineteen digits, unsigned. */
    public static long number(byte[] bytes, int from, int to) {
        int length = to - from;
        if (length <= 8) {
            return length < 1 ? NO_NUMBER : digits(bytes, from, length);
        }
        long low = digits(bytes, to - 8, 8);
        long middle = length <= 16 ? digits(bytes, from, length - 8) : digits(bytes, to - 16, 8);
        long high = length <= 16 ? 0 : digits(bytes, from, length - 16);
        return length > 19 || (low | middle | high) < 0
                ? NO_NUMBER
                : (high * EIGHT_DIGITS + middle) * EIGHT_DIGITS + low;
    }

    /** One to eight digits, by folding pairs, then fours, then the two halves. */
    public static long digits(byte[] bytes, int from, int length) {
        long word = (at(bytes, from) ^ ZEROS) << (64 - 8 * length);
        if (notDigits(word) != 0) {
            return NO_NUMBER;
        }
        word = (word * (10 << 8 | 1)) >>> 8 & 0x00FF_00FF_00FF_00FFL;
        word = (word * (100 << 16 | 1)) >>> 16 & 0x0000_FFFF_0000_FFFFL;
        return (word * (10_000L << 32 | 1)) >>> 32;
    }

    /** Sets the high bit of the first byte that is above nine, and of none before it. */
    private static long notDigits(long word) {
        return ((word + (0x80 - 10) * ONES) | word) & (ONES << 7);
    }
}
