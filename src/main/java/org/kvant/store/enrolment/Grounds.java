package org.kvant.store.enrolment;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Why a participant passes its program's turnover test.
 *
 * @param turnover the declared average daily turnover, in roubles
 * @param exempt whether it holds one of the places that need no turnover
 */
public record Grounds(@Nullable BigDecimal turnover, boolean exempt) {
    /** For a program with no such test, and for a participant that came from a file. */
    public static final Grounds NONE = new Grounds(null, false);

    public boolean reaches(BigDecimal least) {
        return turnover != null && turnover.compareTo(least) >= 0;
    }
}
