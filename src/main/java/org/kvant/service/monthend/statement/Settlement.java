package org.kvant.service.monthend.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.statement.StatementSummary;
import org.kvant.store.billing.PaymentStore;
import org.kvant.text.Message;

/**
 * A final statement, and what has become of it.
 *
 * @param superseded whether a correcting statement follows it
 * @param payments under this statement and the earlier ones of its firm and month
 */
public record Settlement(
        StatementSummary summary,
        boolean superseded,
        PaymentStore.@Nullable Accepted accepted,
        List<PaymentStore.Paid> payments) {
    public enum State {
        ISSUED,
        ACCEPTED,
        PAID,
        NOTHING_DUE,
        SUPERSEDED;

        public Message label() {
            return Message.named("billing.state.", this);
        }
    }

    public String number() {
        return summary.finalNumber();
    }

    public BigDecimal paid() {
        return StatementSummary.sum(payments.stream().map(PaymentStore.Paid::amount));
    }

    /** Below zero where a correction has left the firm overpaid. */
    public BigDecimal due() {
        return summary.payable().subtract(paid());
    }

    public Optional<PaymentStore.Paid> ownPayment() {
        return payments.stream().filter(paid -> paid.number().equals(number())).findFirst();
    }

    public boolean awaitsAcceptance() {
        return !superseded && accepted == null;
    }

    public boolean awaitsPayment() {
        return !superseded && due().signum() != 0;
    }

    public State state() {
        if (ownPayment().isPresent()) {
            return State.PAID;
        }
        if (superseded) {
            return State.SUPERSEDED;
        }
        if (due().signum() == 0) {
            return payments.isEmpty() ? State.NOTHING_DUE : State.PAID;
        }
        return accepted == null ? State.ISSUED : State.ACCEPTED;
    }
}
