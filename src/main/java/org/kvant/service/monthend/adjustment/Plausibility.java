package org.kvant.service.monthend.adjustment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.kvant.reward.Exact;
import org.kvant.reward.Shortfall;
import org.kvant.service.result.MonthView;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Tells a sum that looks like a slip of the hand. */
public final class Plausibility {
    /** A decimal mark that is dropped makes a sum 10 or 100 times too large. */
    private static final BigDecimal TIMES_THE_COST = BigDecimal.TEN;

    private Plausibility() {}

    /** Says so if the sum, either way, is more than the participant's whole month at a full score. */
    public static Optional<Message> beyondTheMonth(MonthView view, String participant, BigDecimal amount) {
        BigDecimal most = view.result()
                .participant(participant)
                .map(month -> view.total(month).add(Exact.sum(Shortfall.of(view.result(), month), Shortfall::amount)))
                .orElse(BigDecimal.ZERO);
        return amount.abs().compareTo(most) > 0
                ? Optional.of(Message.of("adjustment.beyond-month", new Argument.Roubles(most)))
                : Optional.empty();
    }

    static Optional<Message> beyondTheMiss(BigDecimal cost, BigDecimal amount) {
        return cost.signum() > 0 && amount.abs().compareTo(cost.multiply(TIMES_THE_COST)) >= 0
                ? Optional.of(Message.of(
                        "adjustment.beyond-miss",
                        amount.abs().divide(cost, 0, RoundingMode.DOWN),
                        new Argument.Roubles(cost)))
                : Optional.empty();
    }
}
