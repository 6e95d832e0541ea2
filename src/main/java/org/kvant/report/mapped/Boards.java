package org.kvant.report.mapped;

import java.util.Locale;
import java.util.Set;

/** Of the stock market's boards only the main one counts. Terminals name the derivatives market like a board too. */
public final class Boards {
    private static final Set<String> COUNTING = Set.of("", "TQBR", "SPBFUT", "SPBOPT", "RFUD", "ROPD");

    private Boards() {}

    public static boolean counts(String board) {
        return COUNTING.contains(board.toUpperCase(Locale.ROOT));
    }
}
