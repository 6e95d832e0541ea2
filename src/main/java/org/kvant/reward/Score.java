package org.kvant.reward;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.kvant.program.Presence;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/**
 * The programs' I, from -1 to 1, with the presences that it was taken between. All are shares of one.
 *
 * @param ladderHeld the programs' L: false if a strike of a ladder failed
 * @param byVolume whether the value is that of a sufficient volume, which is more than the presence earns
 */
public record Score(
        BigDecimal value, boolean ladderHeld, BigDecimal presence, BigDecimal from, BigDecimal full, boolean byVolume) {
    private static final int POWER = 5;

    static Score of(Presence rule, long presentNanos, long requiredNanos, long totalNanos, boolean ladderHeld) {
        BigDecimal total = BigDecimal.valueOf(totalNanos);
        BigDecimal present = BigDecimal.valueOf(presentNanos);
        BigDecimal from = rule.scoreFrom() == null
                ? BigDecimal.valueOf(requiredNanos)
                : rule.scoreFrom().multiply(total);
        BigDecimal full = rule.full() == null ? from : rule.full().multiply(total);
        BigDecimal value;
        if (present.compareTo(full) >= 0) {
            value = BigDecimal.ONE;
        } else if (present.compareTo(from) >= 0) {
            value = present.subtract(from)
                    .divide(full.subtract(from), Exact.DIGITS)
                    .pow(POWER, Exact.DIGITS);
        } else {
            value = BigDecimal.ONE.negate();
        }
        return new Score(value, ladderHeld, shown(present, total), shown(from, total), shown(full, total), false);
    }

    private static BigDecimal shown(BigDecimal nanos, BigDecimal total) {
        return nanos.divide(total, 8, RoundingMode.DOWN);
    }

    Score withVolume(BigDecimal least) {
        return least.compareTo(value) > 0 ? new Score(least, ladderHeld, presence, from, full, true) : this;
    }

    Score perfect() {
        return new Score(BigDecimal.ONE, true, full.max(presence), from, full, false);
    }

    public boolean isFull() {
        return ladderHeld && value.compareTo(BigDecimal.ONE) == 0;
    }

    public Message explanation() {
        Argument actual = new Argument.Percent(presence);
        if (!ladderHeld) {
            return Message.of("reward.score-ladder", actual);
        }
        if (byVolume) {
            return Message.of("reward.score-volume", value);
        }
        if (value.signum() < 0) {
            return Message.of("reward.score-below", actual, new Argument.Percent(from));
        }
        return isFull()
                ? Message.of("reward.score-full", actual, new Argument.Percent(full))
                : Message.of(
                        "reward.score-between", actual, new Argument.Percent(from), new Argument.Percent(full), value);
    }
}
