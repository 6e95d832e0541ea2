package org.kvant.replay;

import java.util.List;
import java.util.Locale;
import org.kvant.event.Origin;
import org.kvant.text.Message;

/**
 * Rows of one source that were taken, but look as if something is missing or wrong.
 *
 * @param examples the first few
 */
public record Warning(Kind kind, String source, long count, List<Origin> examples) {
    public enum Kind {
        UNKNOWN_ORDER,
        OVERFILL,
        REPEATED_ORDER,
        CROSSED,
        FILL_WITHOUT_TRADE,
        FILLS_EXCEED_TRADES,
        FAR_PRICE,
        OFF_TICK,
        STARTS_LATE,
        STOPS_EARLY,
        ORDER_SIZE_UNKNOWN,
        LIQUIDITY_UNCERTAIN;

        public Message label() {
            return Message.of("replay.warning." + name().toLowerCase(Locale.ROOT));
        }
    }
}
