package org.kvant.tape;

import java.util.LinkedHashMap;
import java.util.Map;
import org.kvant.text.Message;
import org.kvant.text.Place;
import org.kvant.text.Refusal;

/**
 * Notices long order numbers that have been through a spreadsheet or a double and were then written out in full. One
 * such number looks like any other; a file in which all do has lost digits.
 */
final class Rounding {
    private static final long SEVENTEEN_DIGITS = 10_000_000_000_000_000L;
    private static final int ENOUGH_NUMBERS = 3;
    private static final int ENOUGH_ROWS = 8;

    private final Map<Long, Long> lineOfSuspect = new LinkedHashMap<>();
    private long suspectRows;
    private boolean exact;

    static Rounding of(TapeRows rows) {
        Rounding rounding = new Rounding();
        for (int at = 0; at < rows.size && !rounding.exact; at++) {
            rounding.see(rows.orders()[at], rows.origins()[at]);
        }
        return rounding;
    }

    private void see(long id, long line) {
        if (id == TapeRow.UNKNOWN) {
            return;
        }
        boolean isLong = id < 0 || id >= SEVENTEEN_DIGITS;
        if (isLong && (Long.remainderUnsigned(id, 100) == 0 || id % 128 == 0)) {
            suspectRows++;
            suspect(id, line);
        } else {
            exact = true;
        }
    }

    void add(Rounding later, long linesBefore) {
        exact |= later.exact;
        suspectRows += later.suspectRows;
        for (Map.Entry<Long, Long> suspect : later.lineOfSuspect.entrySet()) {
            suspect(suspect.getKey(), linesBefore + suspect.getValue());
        }
    }

    void check(String file) {
        if (!exact && (lineOfSuspect.size() >= ENOUGH_NUMBERS || suspectRows >= ENOUGH_ROWS)) {
            Map.Entry<Long, Long> first = lineOfSuspect.entrySet().iterator().next();
            throw new Refusal(
                    Place.of(file, first.getValue()),
                    Message.of("report.all-rounded", Long.toUnsignedString(first.getKey())));
        }
    }

    private void suspect(long id, long line) {
        if (lineOfSuspect.size() < ENOUGH_NUMBERS) {
            lineOfSuspect.putIfAbsent(id, line);
        }
    }
}
