package org.kvant.trust;

import java.math.BigDecimal;
import java.util.Map;
import org.kvant.reward.Exact;

/**
 * How much of a firm's calculated reward rests on whose word. The three sums add up to it. A stored form.
 *
 * @param recorded what the exchange's records alone would pay
 * @param confirmed what the reports that a check confirms add to that
 * @param unconfirmed what would fall if the rest of the firm's reports were struck
 * @param rivals by firm, what each of the others gains by that rest, which is mostly below zero
 */
public record Backing(String firm, Part recorded, Part confirmed, Part unconfirmed, Map<String, BigDecimal> rivals) {
    public BigDecimal toRivals() {
        return Exact.sum(rivals.values(), gain -> gain);
    }

    /** With the number of reported obligations that rest on the same word. */
    public record Part(BigDecimal amount, long obligations) {}
}
