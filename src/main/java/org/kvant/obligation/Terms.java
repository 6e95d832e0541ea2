package org.kvant.obligation;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.text.Message;

/** The figures that an obligation is measured by, or why they cannot be had. */
public sealed interface Terms {
    @Nullable
    Contract contract();

    /**
     * All that is needed to measure.
     *
     * @param referencePrice the price that the limit was taken of, if it was
     * @param derivation how the limit and size came about, step by step
     */
    record Known(
            Contract contract,
            SpreadLimit limit,
            long minSize,
            @Nullable BigDecimal referencePrice,
            List<Message> derivation)
            implements Terms {}

    /** Reference data is missing. It is never guessed. */
    record Unknown(@Nullable Contract contract, Message why) implements Terms {}
}
