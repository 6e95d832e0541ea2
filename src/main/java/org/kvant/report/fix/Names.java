package org.kvant.report.fix;

import org.jspecify.annotations.Nullable;

/** The accounts and contracts that a log repeats, so that each is decoded, checked and hashed once. */
final class Names {
    private static final int SLOT_BITS = 10;
    private static final int LONGEST = 2 * Long.BYTES;

    private final @Nullable Known[] slots = new Known[1 << SLOT_BITS];

    private record Known(long first, long second, int length, String code) {}

    String of(FixMessage message, Tag tag) {
        Fields fields = message.fields();
        int length = fields.length(tag);
        if (length == 0 || length > LONGEST) {
            return fields.code(tag);
        }
        long first = fields.word(tag, 0);
        long second = fields.word(tag, Long.BYTES);
        int slot = (int) (((first + 31 * second) * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - SLOT_BITS));
        Known known = slots[slot];
        if (known == null || known.first() != first || known.second() != second || known.length() != length) {
            known = new Known(first, second, length, fields.code(tag));
            slots[slot] = known;
        }
        return known.code();
    }
}
