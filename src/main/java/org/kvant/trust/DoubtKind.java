package org.kvant.trust;

import java.util.Locale;
import java.util.Optional;
import org.kvant.replay.ClaimedTrades;
import org.kvant.text.Message;

/** A stored form: the names must not change. */
public enum DoubtKind {
    NOT_IN_MARKET,
    NO_ORDER,
    NO_FILL,
    OUTSIZED_FEE,
    OUTSIZED_TRADE,
    OVER_MARKET_VOLUME,
    /** Another firm's reports hold the same side of the same trades. */
    SAME_SIDE,
    LOG_STOPS,
    PRIZE_WITHOUT_PRESENCE,
    MEASURE_LOWER,
    MEASURE_HIGHER,
    /** The firm's reports differ from the exchange's records, which count instead. */
    OVERRIDDEN,
    /** The firm's reports hold the other side of a rival's passive trades. */
    OTHER_SIDE;

    static Optional<DoubtKind> of(ClaimedTrades.Verdict verdict) {
        return Optional.ofNullable(
                switch (verdict) {
                    case NOT_IN_MARKET -> NOT_IN_MARKET;
                    case NO_ORDER -> NO_ORDER;
                    case NO_FILL -> NO_FILL;
                    case OUTSIZED_FEE -> OUTSIZED_FEE;
                    case OUTSIZED_TRADE -> OUTSIZED_TRADE;
                    case CONFIRMED, UNCHECKED -> null;
                });
    }

    /** The others add nothing to what the firm is paid. */
    public boolean canBeSetAside() {
        return this != MEASURE_HIGHER && this != OVERRIDDEN;
    }

    /** It would tell the firm that a rival had a trade of that number. */
    public boolean tellsOfRivals() {
        return this == OTHER_SIDE || this == SAME_SIDE;
    }

    public Message label() {
        return Message.of("trust.kind." + name().toLowerCase(Locale.ROOT));
    }

    /** What setting its rows aside does. */
    public Message remedy() {
        return Message.of(
                switch (this) {
                    case LOG_STOPS -> "trust.remedy.log";
                    case MEASURE_LOWER -> "trust.remedy.measure";
                    case OTHER_SIDE -> "trust.remedy.other-side";
                    case OVER_MARKET_VOLUME, SAME_SIDE, PRIZE_WITHOUT_PRESENCE -> "trust.remedy.contract";
                    case MEASURE_HIGHER, OVERRIDDEN -> "trust.remedy.none";
                    case NOT_IN_MARKET, NO_ORDER, NO_FILL, OUTSIZED_FEE, OUTSIZED_TRADE -> "trust.remedy.trades";
                });
    }
}
