package org.kvant.table;

import java.util.Locale;
import java.util.Set;

/** Of the stock market's boards only the main one counts. Terminals name the derivatives market like a board too. */
public final class Boards {
    private static final Set<String> COUNTING = Set.of("", "TQBR", "SPBFUT", "SPBOPT", "RFUD", "ROPD");

    private Boards() {}

    public static boolean counts(String board) {
        return COUNTING.contains(board.toUpperCase(Locale.ROOT));
    }

    /** For a column that holds a code or a name. Of the names, those of negotiated, repo and odd-lot trading do not count. */
    static boolean countsByName(String board) {
        return counts(board) || !(board.matches("[A-Z]{4}") || board.matches("(?iu).*(РПС|РЕПО|неполн).*"));
    }
}
