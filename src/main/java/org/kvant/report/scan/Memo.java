package org.kvant.report.scan;

/** Remembers what the general reader made of a cell's bytes. Values are never negative. */
final class Memo {
    static final long UNSEEN = -1;

    private static final int LONGEST = 32;
    private static final int MOST_SLOTS = 1 << 16;

    /** A slot is four words of text, its length plus one, and the value. */
    private static final int SLOT = 6;

    private long[] slots = new long[64 * SLOT];
    private int mask = 63;
    private int size;

    long get(byte[] bytes, int from, int to) {
        int length = to - from;
        long first = Words.first(bytes, from, length);
        long second = Words.first(bytes, from + 8, length - 8);
        long third = length > 16 ? Words.first(bytes, from + 16, length - 16) : 0;
        long fourth = length > 24 ? Words.first(bytes, from + 24, length - 24) : 0;
        int slot = find(first, second, third, fourth, length + 1L);
        return slots[slot + 4] == 0 ? UNSEEN : slots[slot + 5];
    }

    void put(byte[] bytes, int from, int to, long value) {
        int length = to - from;
        if (length > LONGEST) {
            return;
        }
        if (4 * size > mask) {
            grow();
        }
        long[] entry = {0, 0, 0, 0, length + 1L, value};
        for (int word = 0; word < 4; word++) {
            entry[word] = Words.first(bytes, from + 8 * word, length - 8 * word);
        }
        store(entry, 0);
    }

    private int find(long first, long second, long third, long fourth, long lengthMark) {
        long mixed =
                (first + Long.rotateLeft(second, 13) + Long.rotateLeft(third, 29) + fourth) * 0x9E37_79B9_7F4A_7C15L;
        for (int index = (int) (mixed >>> 48); ; index++) {
            int slot = (index & mask) * SLOT;
            long differs = (slots[slot] ^ first)
                    | (slots[slot + 1] ^ second)
                    | (slots[slot + 2] ^ third)
                    | (slots[slot + 3] ^ fourth)
                    | (slots[slot + 4] ^ lengthMark);
            if (differs == 0 || slots[slot + 4] == 0) {
                return slot;
            }
        }
    }

    private void store(long[] from, int at) {
        int slot = find(from[at], from[at + 1], from[at + 2], from[at + 3], from[at + 4]);
        size += slots[slot + 4] == 0 ? 1 : 0;
        System.arraycopy(from, at, slots, slot, SLOT);
    }

    /** At its largest it starts afresh instead. */
    private void grow() {
        long[] old = slots;
        boolean keep = mask + 1 < MOST_SLOTS;
        mask = keep ? 2 * mask + 1 : mask;
        slots = new long[(mask + 1) * SLOT];
        size = 0;
        for (int at = 0; keep && at < old.length; at += SLOT) {
            if (old[at + 4] != 0) {
                store(old, at);
            }
        }
    }
}
