package org.kvant.statement;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.kvant.text.Message;

/**
 * How VAT applies to a reward. The programs name none, so an admin states it. A stored format: its names must not change.
 *
 * @param percent zero when exempt
 * @param ground why it is exempt; may be empty
 */
public record Vat(Treatment treatment, BigDecimal percent, String ground) {
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    public enum Treatment {
        ON_TOP,
        INCLUDED,
        EXEMPT;

        public Message label() {
            return Message.named("billing.treatment.", this);
        }
    }

    /** Rounded half up to the kopeck, once, on the statement's whole reward. */
    public BigDecimal on(BigDecimal reward) {
        return reward.multiply(percent)
                .divide(treatment == Treatment.INCLUDED ? HUNDRED.add(percent) : HUNDRED, 2, RoundingMode.HALF_UP);
    }

    public BigDecimal payable(BigDecimal reward) {
        return treatment == Treatment.ON_TOP ? reward.add(on(reward)) : reward;
    }

    public Message text() {
        if (treatment != Treatment.EXEMPT) {
            return Message.named("billing.vat.", treatment, percent);
        }
        return ground.isEmpty() ? Message.of("billing.vat.exempt") : Message.of("billing.vat.exempt-under", ground);
    }
}
