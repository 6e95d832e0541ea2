package org.kvant.table.scan;

import java.util.Arrays;
import org.kvant.input.ByteWords;

/**
 * Remembers what the general reader made of a cell's bytes, which never include a zero. A key is two words. A longer
 * cell is a chain of keys, each made of the link before it and eight more bytes.
 */
final class Memo {
    private static final int KEY_BYTES = 16;
    private static final int MOST_SLOTS = 1 << 17;
    private static final int SLOT = 3;
    private static final int LONGEST = 256;

    private long[] slots = empty(256);
    private int mask = 255;
    private int size;

    /** Returns {@link Values#NOT_PLAIN} for bytes not seen before. */
    long get(byte[] bytes, int from, int to) {
        long second = to - from > 8 ? ByteWords.first(bytes, from + 8, to - from - 8) : 0;
        long value = get(ByteWords.first(bytes, from, to - from), second);
        for (int at = from + KEY_BYTES; at <= to && value >= 0; at += 8) {
            value = get(value, ByteWords.first(bytes, at, to - at));
        }
        return value;
    }

    /** For a memo whose keys are pairs of numbers instead. */
    long get(long first, long second) {
        return slots[find(first, second) + 2];
    }

    void put(long first, long second, long value) {
        makeRoom(1);
        store(first, second, value);
    }

    void put(byte[] bytes, int from, int to, long value) {
        if (to - from > LONGEST) {
            return;
        }
        makeRoom((to - from) / 8 + 1);
        long first = ByteWords.first(bytes, from, to - from);
        long second = to - from > 8 ? ByteWords.first(bytes, from + 8, to - from - 8) : 0;
        for (int at = from + KEY_BYTES; at <= to; at += 8) {
            long link = get(first, second);
            // A link begins with a zero byte, so it is never the start of a cell.
            link = link < 0 ? (size + 1L) << 8 : link;
            store(first, second, link);
            first = link;
            second = ByteWords.first(bytes, at, to - at);
        }
        store(first, second, value);
    }

    private int find(long first, long second) {
        long hash = (first + second * 31) * 0x9E37_79B9_7F4A_7C15L;
        for (int index = (int) (hash >>> Long.numberOfLeadingZeros(mask)); ; index++) {
            int slot = (index & mask) * SLOT;
            if (((slots[slot] ^ first) | (slots[slot + 1] ^ second)) == 0 || slots[slot + 2] < 0) {
                return slot;
            }
        }
    }

    private void store(long first, long second, long value) {
        int slot = find(first, second);
        size += slots[slot + 2] < 0 ? 1 : 0;
        slots[slot] = first;
        slots[slot + 1] = second;
        slots[slot + 2] = value;
    }

    private void makeRoom(int keys) {
        if (4 * (size + keys) > mask) {
            grow();
        }
    }

    /** At its largest it starts afresh instead. */
    private void grow() {
        long[] old = slots;
        boolean keep = mask + 1 < MOST_SLOTS;
        mask = keep ? 2 * mask + 1 : mask;
        slots = empty(mask + 1);
        size = 0;
        for (int at = 0; keep && at < old.length; at += SLOT) {
            if (old[at + 2] >= 0) {
                store(old[at], old[at + 1], old[at + 2]);
            }
        }
    }

    private static long[] empty(int count) {
        long[] slots = new long[count * SLOT];
        Arrays.fill(slots, Values.NOT_PLAIN);
        return slots;
    }
}
