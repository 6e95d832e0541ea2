package org.kvant.reward.projection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.kvant.program.Component;

/** One participant's month-end reward. With nothing left open, every figure is the final one. */
public record Forecast(String participant, String program, Range total, List<Outlook> instruments) {
    /**
     * A reward in roubles.
     *
     * @param low with {@code high}, the range meant to hold the outcome four times in five
     */
    public record Range(BigDecimal earned, BigDecimal expected, BigDecimal low, BigDecimal high) {
        /** Adding the ends errs on the wide side, which suits a firm whose bad days hit all its programs. */
        public Range plus(Range other) {
            return new Range(
                    earned.add(other.earned), expected.add(other.expected), low.add(other.low), high.add(other.high));
        }
    }

    /**
     * One instrument, or after them the program as a whole.
     *
     * @param lossChance that the instrument, or a quantum of it, ends up voided; from 0 to 1
     * @param atStake what it is expected to pay if that does not happen, with its part in the payments per program;
     *     nothing for the whole, so that no sum is at stake twice
     */
    public record Outlook(String instrument, double lossChance, BigDecimal atStake, List<Line> lines) {}

    public record Line(Component component, BigDecimal earned, BigDecimal expected) {}

    public Optional<Outlook> instrument(String code) {
        return instruments.stream()
                .filter(outlook -> outlook.instrument().equals(code))
                .findFirst();
    }
}
