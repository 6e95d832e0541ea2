package org.kvant.service.desk;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kvant.reward.Exact;
import org.kvant.text.Message;

/**
 * Something that is lost, or near to it.
 *
 * @param instrument absent where the whole month is at stake
 * @param falling all the instruments that the loss takes
 * @param chance of the loss, from 0 to 1; absent where it is not forecast
 * @param amount what is lost, or would be
 */
public record Concern(
        Kind kind,
        String participant,
        @Nullable String instrument,
        Message text,
        List<String> falling,
        @Nullable Double chance,
        BigDecimal amount) {
    public enum Kind {
        LOST,
        AT_RISK,
        /** Only a quantum would fall, and so perhaps a part of the amount. */
        QUANTUM_AT_RISK,
        /** A payment's volume threshold is out of reach at the month's pace. */
        SHORT_OF_VOLUME;

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean lost() {
        return kind == Kind.LOST;
    }

    /** The amount by its chance; in full where the loss has happened, or follows from the month's pace. */
    public BigDecimal expectedLoss() {
        return chance == null ? amount : Exact.kopecks(amount.multiply(BigDecimal.valueOf(chance)));
    }

    /** The other instruments that share its fate. */
    public List<String> alsoFall() {
        return instrument == null
                ? List.of()
                : falling.stream().filter(code -> !code.equals(instrument)).toList();
    }
}
