package org.kvant.program.yaml;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    static final List<String> KEYS = List.of(
            "instrument",
            "expiry",
            "except_expiry_day",
            "next_within_days",
            "option",
            "strike",
            "spread",
            "base",
            "intraday_from",
            "slope",
            "floor",
            "size",
            "min",
            "ladder_min",
            "score_from",
            "full",
            "sufficient",
            "volatile_from",
            "volatile_spread",
            "volatile_size");
    private static final Pattern MINUTES = Pattern.compile("(\\d{1,4}) ?min");

    private enum Base {
        SETTLEMENT,
        INTRADAY,
        BID,
        MID
    }

    private enum OptionType {
        CALL,
        PUT
    }

    List<Integer> expiries() {
        if (instrument.kind() == Instrument.Kind.SHARE) {
            return List.of(1);
        }
        return fields.get("expiry").items().stream().map(Value::ordinal).toList();
    }

    Row row(Quantum quantum, int expiry) {
        boolean expires = instrument.kind() != Instrument.Kind.SHARE;
        Row.Window window = new Row.Window(
                expires && expiry == 1 && fields.or("except_expiry_day", Value::flag, false),
                expiry == 1 ? null : fields.optional("next_within_days", days -> days.whole(1, 366)));
        return new Row(
                clause,
                instrument,
                quantum,
                expiry,
                window,
                strike(),
                spread(),
                fields.get("size").quantity(),
                presence(quantum),
                fields.optional("sufficient", Value::quantity),
                fields.optional("volatile_from", this::relief));
    }

    private Row.@Nullable Strike strike() {
        if (instrument.kind() != Instrument.Kind.OPTION) {
            refuseAny(Message.of("program.options-only"), "option", "strike", "slope", "ladder_min");
            return null;
        }
        boolean call = fields.get("option").oneOf(OptionType.class) == OptionType.CALL;
        return new Row.Strike(
                call ? ContractKind.CALL : ContractKind.PUT,
                fields.get("strike").signedDecimal().stripTrailingZeros());
    }

    private SpreadRule spread() {
        if (fields.has("slope")) {
            refuseAny(Message.of("program.not-with", "slope"), "spread", "base");
            return new SpreadRule.PremiumSlope(
                    fields.get("slope").positiveDecimal(), fields.get("floor").positiveDecimal());
        }
        BigDecimal share = fields.get("spread").share();
        if (share.signum() == 0) {
            throw fields.get("spread").expected("program.positive");
        }
        BigDecimal floor = fields.optional("floor", Value::decimal);
        Base base = fields.or("base", value -> value.oneOf(Base.class), Base.SETTLEMENT);
        return switch (base) {
            case SETTLEMENT -> new SpreadRule.OfPrice(share, floor, null);
            case INTRADAY ->
                new SpreadRule.OfPrice(share, floor, fields.get("intraday_from").time());
            case BID, MID -> {
                refuseAny(
                        Message.of(
                                "program.not-with",
                                "base: " + fields.get("base").text()),
                        "floor");
                yield new SpreadRule.OfQuote(share, base == Base.MID);
            }
        };
    }

    private Presence presence(Quantum quantum) {
        Matcher minutes = MINUTES.matcher(fields.get("min").text());
        Presence.Minimum min = minutes.matches()
                ? new Presence.Minutes(Integer.parseInt(minutes.group(1)))
                : new Presence.Share(fields.get("min").share());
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
        return new Presence(min, fields.optional("ladder_min", Value::share), scoreFrom, full);
    }

    private Row.Relief relief(Value threshold) {
        return new Row.Relief(threshold.share(), factor("volatile_spread"), factor("volatile_size"));
    }

    private BigDecimal factor(String key) {
        BigDecimal factor = fields.get(key).positiveDecimal();
        if (factor.compareTo(BigDecimal.TEN) > 0) {
            throw fields.get(key).expected("program.in-range", 0, 10);
        }
        return factor;
    }

    private void refuseAny(Message why, String... keys) {
        for (String key : keys) {
            if (fields.has(key)) {
                throw fields.refusal(Message.of("program.key-refused", key, why));
            }
        }
    }
}
