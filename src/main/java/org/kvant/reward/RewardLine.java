package org.kvant.reward;

import java.math.BigDecimal;
import org.kvant.program.Component;

/**
 * What one instrument, or the program as a whole, pays one participant in one component.
 *
 * @param amount rounded to the kopeck; in a running month, what has accrued so far
 * @param complete false if an obligation of the instrument is not measurable, or a rating lacks open interest
 */
public record RewardLine(
        String participant,
        String program,
        String instrument,
        Component component,
        BigDecimal amount,
        boolean complete,
        Explanation explanation) {}
