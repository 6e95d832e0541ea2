package org.kvant.service.today;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;
import org.kvant.text.Message;

/**
 * What a miss today would cost. It is an estimate.
 *
 * @param missesLeft how many more were harmless when the day began, if an allowance counts them; below zero once it is spent
 */
public record Stake(BigDecimal roubles, @Nullable Integer missesLeft) {
    static final Stake NONE = new Stake(BigDecimal.ZERO, null);

    /** Whether the month's reward falls with this miss. */
    public boolean isLast() {
        return missesLeft != null && missesLeft == 0;
    }

    public boolean isSpent() {
        return missesLeft != null && missesLeft < 0;
    }

    public Message text() {
        Message sum = Message.of("today.roubles", roubles.setScale(0, RoundingMode.HALF_UP));
        if (missesLeft == null) {
            return Message.of("today.stake", sum);
        }
        if (missesLeft <= 0) {
            return isLast() ? Message.of("today.stake-last", sum) : Message.of("today.stake-spent");
        }
        return Message.of("today.stake-left", sum, missesLeft);
    }
}
