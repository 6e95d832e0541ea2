package org.kvant.program.diff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;
import org.kvant.market.Session;
import org.kvant.program.Presence;
import org.kvant.program.Quantum;
import org.kvant.program.Row;
import org.kvant.program.SpreadRule;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** The terms of a table's row. */
public enum RowTerm {
    HOURS,
    SPREAD,
    SLOPE,
    FLOOR,
    BASE,
    SIZE,
    MIN,
    LADDER_MIN,
    SCORE_FROM,
    FULL,
    SUFFICIENT,
    SUFFICIENT_SCORE,
    DAYS,
    RELIEF,
    CLAUSE;

    public Message label() {
        return ValueTexts.word("terms.", this);
    }

    public boolean isNumeric() {
        return !List.of(HOURS, BASE, DAYS, RELIEF, CLAUSE).contains(this);
    }

    /** Null where the row has no such term. */
    public @Nullable Argument of(Row row) {
        Presence presence = row.presence();
        return switch (this) {
            case HOURS -> ValueTexts.of(hours(row.quantum()));
            case SPREAD ->
                row.spread() instanceof SpreadRule.Fixed fixed
                        ? ValueTexts.of(fixed(fixed))
                        : ValueTexts.percent(share(row.spread()));
            case SLOPE -> row.spread() instanceof SpreadRule.PremiumSlope slope ? ValueTexts.of(slope.factor()) : null;
            case FLOOR -> ValueTexts.of(floor(row.spread()));
            case BASE -> ValueTexts.of(base(row.spread()));
            case SIZE ->
                row.sizeInRoubles() ? ValueTexts.roubles(BigDecimal.valueOf(row.size())) : ValueTexts.of(row.size());
            case MIN ->
                presence.min() instanceof Presence.Minutes time
                        ? ValueTexts.of(Message.of("terms.minutes", time.minutes()))
                        : ValueTexts.share(((Presence.Share) presence.min()).share());
            case LADDER_MIN -> ValueTexts.percent(presence.ladderMin());
            case SCORE_FROM -> ValueTexts.percent(presence.scoreFrom());
            case FULL -> ValueTexts.percent(presence.full());
            case SUFFICIENT -> ValueTexts.of(row.sufficientVolume());
            case SUFFICIENT_SCORE -> ValueTexts.of(presence.volumeScore());
            case DAYS -> ValueTexts.of(days(row.window()));
            case RELIEF -> ValueTexts.of(relief(row.relief()));
            case CLAUSE -> ValueTexts.of(row.clause());
        };
    }

    /** "call +500". */
    public static Message strike(Row.Strike strike) {
        return Message.of(
                strike.kind() == ContractKind.CALL ? "terms.call" : "terms.put",
                strike.offset().signum() > 0 ? "+" : "",
                strike.offset());
    }

    static Message hours(Quantum quantum) {
        List<Message> parts = new ArrayList<>();
        parts.add(Message.of(
                quantum.session() == Session.WEEKEND ? "terms.weekend-hours" : "terms.plain", quantum.usualHours()));
        quantum.specialHours().forEach((date, hours) -> parts.add(Message.of("terms.special-hours", date, hours)));
        return ValueTexts.list(parts);
    }

    static @Nullable Message days(Row.Window window) {
        if (window.withinDays() != null) {
            return Message.of("terms.within-days", window.withinDays());
        }
        return window.exceptExpiryDay() ? Message.of("terms.except-expiry-day") : null;
    }

    private static @Nullable BigDecimal share(SpreadRule rule) {
        if (rule instanceof SpreadRule.OfPrice ofPrice) {
            return ofPrice.share();
        }
        return rule instanceof SpreadRule.OfQuote ofQuote ? ofQuote.share() : null;
    }

    private static Message fixed(SpreadRule.Fixed rule) {
        return Message.of(
                rule.inTicks() ? "terms.ticks" : "terms.points", rule.amount().stripTrailingZeros());
    }

    private static @Nullable BigDecimal floor(SpreadRule rule) {
        if (rule instanceof SpreadRule.Fixed fixed) {
            return fixed.floor();
        }
        if (rule instanceof SpreadRule.OfPrice ofPrice) {
            return ofPrice.floor();
        }
        return rule instanceof SpreadRule.PremiumSlope slope ? slope.floor() : null;
    }

    private static Message base(SpreadRule rule) {
        if (rule instanceof SpreadRule.Fixed fixed) {
            return Message.of(fixed.inTicks() ? "terms.in-ticks" : "terms.in-price");
        }
        if (rule instanceof SpreadRule.OfPrice ofPrice) {
            return ofPrice.intradayFrom() == null
                    ? Message.of("terms.of-settlement")
                    : Message.of("terms.of-intraday", ofPrice.intradayFrom());
        }
        if (rule instanceof SpreadRule.OfQuote ofQuote) {
            return Message.of(ofQuote.ofMid() ? "terms.of-mid" : "terms.of-bid");
        }
        return Message.of("terms.of-slope");
    }

    private static @Nullable Message relief(Row.@Nullable Relief relief) {
        return relief == null
                ? null
                : Message.of(
                        "terms.relief-value",
                        ValueTexts.share(relief.threshold()),
                        relief.spreadFactor().stripTrailingZeros(),
                        relief.sizeFactor().stripTrailingZeros());
    }
}
