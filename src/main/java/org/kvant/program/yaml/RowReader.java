package org.kvant.program.yaml;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kvant.market.ContractKind;
import org.kvant.program.Hours;
import org.kvant.program.Instrument;
import org.kvant.program.Presence;
import org.kvant.program.Quantum;
import org.kvant.program.Row;
import org.kvant.program.SpreadRule;
import org.kvant.text.Message;

/** One line of a table, with its defaults filled in. */
record RowReader(Fields fields, String clause, Instrument instrument) {
    enum Base {
        SETTLEMENT,
        INTRADAY,
        BID,
        MID
    }

    enum OptionType {
        CALL,
        PUT
    }

    /** A default that does not fit the row is passed over, but the row's own key is a fault. */
    void checkKeys(Fields own) {
        fields.require(List.of(fields.has("slope") ? "floor" : "spread", "size", "min"));
        if (instrument.perpetual()) {
            own.refuseAny(Message.of("program.never-expires"), "expiry", "except_expiry_day", "next_within_days");
        }
        if (own.has("sufficient_score")) {
            fields.require(List.of("sufficient"));
        }
    }

    List<Integer> expiries() {
        if (!instrument.expires()) {
            return List.of(1);
        }
        return fields.get("expiry").items().stream().map(Value::ordinal).toList();
    }

    Row row(Quantum quantum, int expiry) {
        Measures.Size size = Measures.size(fields.get("size"));
        if (size.inRoubles() && instrument.kind() != Instrument.Kind.SHARE) {
            fields.get("size").report(Message.of("program.roubles-for-shares"));
        }
        Row.Window window = new Row.Window(
                instrument.expires() && expiry == 1 && fields.or("except_expiry_day", Value::flag, false),
                expiry == 1 ? null : fields.optional("next_within_days", days -> days.whole(1, 366)));
        return new Row(
                clause,
                instrument,
                quantum,
                expiry,
                window,
                strike(),
                spread(),
                size.amount(),
                size.inRoubles(),
                presence(quantum),
                fields.optional("sufficient", Value::quantity),
                fields.optional("volatile_from", this::relief));
    }

    private Row.@Nullable Strike strike() {
        if (instrument.kind() != Instrument.Kind.OPTION) {
            fields.refuseAny(Message.of("program.options-only"), "option", "strike", "slope", "ladder_min");
            return null;
        }
        boolean call = fields.get("option").oneOf(OptionType.class) == OptionType.CALL;
        return new Row.Strike(
                call ? ContractKind.CALL : ContractKind.PUT,
                fields.get("strike").signedDecimal().stripTrailingZeros());
    }

    private SpreadRule spread() {
        if (fields.has("slope")) {
            fields.refuseAny(Message.of("program.not-with", "slope"), "spread", "base");
            return new SpreadRule.PremiumSlope(
                    fields.get("slope").positiveDecimal(), fields.get("floor").positiveDecimal());
        }
        Measures.Spread spread = Measures.spread(fields.get("spread"));
        BigDecimal floor = fields.optional("floor", Value::decimal);
        if (spread.unit() != Measures.SpreadUnit.SHARE) {
            return new SpreadRule.Fixed(spread.amount(), spread.unit() == Measures.SpreadUnit.TICKS, floor);
        }
        BigDecimal share = spread.amount();
        Base base = fields.or("base", value -> value.oneOf(Base.class), Base.SETTLEMENT);
        return switch (base) {
            case SETTLEMENT -> new SpreadRule.OfPrice(share, floor, null);
            case INTRADAY ->
                new SpreadRule.OfPrice(share, floor, fields.get("intraday_from").time());
            case BID, MID -> {
                fields.refuseAny(
                        Message.of(
                                "program.not-with",
                                "base: " + fields.get("base").text()),
                        "floor");
                yield new SpreadRule.OfQuote(share, base == Base.MID);
            }
        };
    }

    private Presence presence(Quantum quantum) {
        Presence.Minimum min = Measures.minimum(fields.get("min"));
        BigDecimal scoreFrom = fields.optional("score_from", Value::share);
        BigDecimal full = fields.optional("full", Value::share);
        Presence.Minimum scored = scoreFrom == null ? min : new Presence.Share(scoreFrom);
        for (Hours hours : Stream.concat(Stream.of(quantum.usualHours()), quantum.specialHours().values().stream())
                .toList()) {
            long nanos = hours.nanos();
            if (min.nanosOf(nanos) == 0 || min.nanosOf(nanos) > nanos) {
                throw fields.get("min").expected("program.within-quantum", hours);
            }
            if (full != null && new Presence.Share(full).nanosOf(nanos) < scored.nanosOf(nanos)) {
                throw fields.refusal(Message.of("program.full-below-min"));
            }
        }
        return new Presence(
                min,
                fields.optional("ladder_min", Value::share),
                scoreFrom,
                full,
                fields.has("sufficient") ? fields.optional("sufficient_score", Measures::score) : null);
    }

    private Row.Relief relief(Value threshold) {
        return new Row.Relief(
                threshold.share(),
                Measures.factor(fields.get("volatile_spread")),
                Measures.factor(fields.get("volatile_size")));
    }
}
