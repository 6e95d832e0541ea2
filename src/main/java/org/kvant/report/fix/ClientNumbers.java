package org.kvant.report.fix;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.commons.codec.digest.DigestUtils;
import org.kvant.input.ByteWords;
import org.kvant.tape.TapeRow;

/**
 * The exchange's number for each of the firm's latest numbers. Every order enters it, and a map of so many short-lived
 * objects keeps the collector busy. So this is a ring of words, with a chain from the newest entry of each hash.
 */
final class ClientNumbers {
    private static final int KEY_WORDS = 3;
    private static final int ORDER = KEY_WORDS;
    private static final int OLDER = ORDER + 1;
    private static final int ENTRY_WORDS = OLDER + 1;

    private final int most;
    /** So that no log can be written to fill one chain. */
    private final long salt = ThreadLocalRandom.current().nextLong() | 1;
    /** By hash. Entries are counted from one, so zero ends a chain. */
    private final long[] newest;

    private long[] ring = new long[64 * ENTRY_WORDS];
    private long entries;
    /** Entries are chained only when one is sought, which many logs never need. */
    private long chained;

    ClientNumbers(int most) {
        this.most = most;
        newest = new long[Integer.highestOneBit(most)];
    }

    void put(String clientId, long order) {
        byte[] key = key(clientId);
        int at = offset(++entries);
        ring = at < ring.length ? ring : Arrays.copyOf(ring, Math.min(2 * at, most * ENTRY_WORDS));
        for (int word = 0; word < KEY_WORDS; word++) {
            ring[at + word] = word(key, word);
        }
        ring[at + ORDER] = order;
    }

    /** Or {@link TapeRow#UNKNOWN}. */
    long get(String clientId) {
        long forgotten = Math.max(0, entries - most);
        for (chained = Math.max(chained, forgotten); chained < entries; ) {
            chain(++chained, forgotten);
        }
        byte[] bytes = key(clientId);
        long[] key = {word(bytes, 0), word(bytes, 1), word(bytes, 2)};
        for (long entry = newest[hash(key, 0)]; entry > forgotten; entry = ring[offset(entry) + OLDER]) {
            if (has(entry, key, 0)) {
                return ring[offset(entry) + ORDER];
            }
        }
        return TapeRow.UNKNOWN;
    }

    private void chain(long entry, long forgotten) {
        int at = offset(entry);
        int hash = hash(ring, at);
        long older = newest[hash];
        // One number that is used for every order must not make its chain long.
        ring[at + OLDER] = older > forgotten && has(older, ring, at) ? ring[offset(older) + OLDER] : older;
        newest[hash] = entry;
    }

    private boolean has(long entry, long[] key, int from) {
        return Arrays.equals(ring, offset(entry), offset(entry) + KEY_WORDS, key, from, from + KEY_WORDS);
    }

    private int offset(long entry) {
        return (int) ((entry - 1) % most) * ENTRY_WORDS;
    }

    private int hash(long[] key, int from) {
        long hash = 0;
        for (int word = 0; word < KEY_WORDS; word++) {
            hash = (hash ^ key[from + word]) * salt;
            hash ^= hash >>> Integer.SIZE;
        }
        return (int) ((hash * salt) >>> Integer.SIZE) & (newest.length - 1);
    }

    private static byte[] key(String clientId) {
        byte[] bytes = clientId.getBytes(StandardCharsets.UTF_8);
        int length = KEY_WORDS * Long.BYTES;
        return Arrays.copyOf(bytes.length > length ? DigestUtils.sha256(bytes) : bytes, length);
    }

    private static long word(byte[] key, int word) {
        return ByteWords.at(key, word * Long.BYTES);
    }
}
