package org.kvant.program.yaml;

import java.util.Map;
import org.kvant.market.Session;
import org.kvant.program.Instrument;
import org.kvant.program.MissRule;
import org.kvant.program.yaml.Shape.Keyed;
import org.kvant.program.yaml.Shape.ListOf;
import org.kvant.program.yaml.Shape.Mapping;
import org.kvant.program.yaml.Shape.Scalar;

/** Every key of a program file, with the form of its value. A test holds the published JSON Schema to this. */
final class Grammar {
    private static final Shape TEXT = new Scalar(Value::text);
    private static final Shape CODE = new Scalar(Value::code);
    private static final Shape FLAG = new Scalar(Value::flag);
    private static final Shape DATE = new Scalar(Value::date);
    private static final Shape SHARE = new Scalar(Value::share);
    private static final Shape DECIMAL = new Scalar(Value::decimal);
    private static final Shape POSITIVE = new Scalar(Value::positiveDecimal);
    private static final Shape QUANTITY = new Scalar(Value::quantity);
    private static final Shape ORDINAL = new Scalar(Value::ordinal);
    private static final Shape HOURS = new Scalar(ScheduleReader::hours);
    private static final Mapping CLAUSE = Mapping.EMPTY.must("clause", TEXT);

    static final Mapping NAME = Mapping.EMPTY.must("ru", TEXT).must("en", TEXT);

    static final Mapping INSTRUMENT = NAME.must("code", CODE)
            .may("asset", CODE)
            .may("kind", oneOf(Instrument.Kind.class))
            .may("months", list(whole(1, 12)))
            .may("perpetual", FLAG)
            .may("series", oneOf(Instrument.Series.class))
            .may("strike_step", POSITIVE);

    static final Keyed SPECIAL_HOURS = new Keyed("special", DATE, HOURS);

    static final Mapping QUANTUM = Mapping.EMPTY
            .must("quantum", ORDINAL)
            .may("session", oneOf(Session.class))
            .must("hours", HOURS)
            .may("special", SPECIAL_HOURS);

    static final Keyed SCHEDULES = new Keyed("schedules", CODE, list(QUANTUM));

    /** No key is required here, for any may come from the defaults. */
    static final Mapping ROW = Mapping.EMPTY
            .may("instrument", CODE)
            .may("expiry", list(ORDINAL))
            .may("except_expiry_day", FLAG)
            .may("next_within_days", whole(1, 366))
            .may("option", oneOf(RowReader.OptionType.class))
            .may("strike", new Scalar(Value::signedDecimal))
            .may("spread", new Scalar(Measures::spread))
            .may("base", oneOf(RowReader.Base.class))
            .may("intraday_from", new Scalar(Value::time))
            .may("slope", POSITIVE)
            .may("floor", DECIMAL)
            .may("size", new Scalar(Measures::size))
            .may("min", new Scalar(Measures::minimum))
            .may("ladder_min", SHARE)
            .may("score_from", SHARE)
            .may("full", SHARE)
            .may("sufficient", QUANTITY)
            .may("sufficient_score", new Scalar(Measures::score))
            .may("volatile_from", SHARE)
            .may("volatile_spread", new Scalar(Measures::factor))
            .may("volatile_size", new Scalar(Measures::factor));

    static final Mapping TABLE =
            CLAUSE.must("schedule", CODE).may("defaults", ROW).must("rows", list(ROW));

    static final Keyed ALLOWED = new Keyed("allowed", ORDINAL, new Scalar(Measures::allowance));

    static final Mapping MISSES = CLAUSE.must("counted_per", oneOf(MissRule.Counted.class))
            .must("allowed", ALLOWED)
            .must("voids", oneOf(MissRule.Voids.class))
            .may("fall_together", list(list(CODE)));

    static final Mapping QUORUM = CLAUSE.must("day", SHARE).must("month", SHARE);

    static final Mapping ADMISSION = CLAUSE.may("whole_program", FLAG)
            .may("single_account", FLAG)
            .may("min_daily_turnover", DECIMAL)
            .may("exempt_places", whole(0, 1000))
            .may("single_participant_until", DATE);

    static final Mapping WEIGHTS = Mapping.EMPTY
            .must("time", DECIMAL)
            .must("volume", DECIMAL)
            .must("spread", DECIMAL)
            .may("open_interest", DECIMAL);

    static final Keyed TIME_FACTORS = new Keyed("factors", SHARE, DECIMAL);

    static final Mapping LEAGUE =
            NAME.must("id", CODE).must("quanta", list(ORDINAL)).must("prizes", list(DECIMAL));

    static final Shape.ByKind PAYMENT = payment();

    static final Mapping READING = NAME.must("id", CODE);

    static final Mapping PROGRAM = Mapping.EMPTY
            .must("id", CODE)
            .must("name", NAME)
            .may("effective_from", DATE)
            .may("kind", oneOf(Instrument.Kind.class))
            .must("instruments", list(INSTRUMENT))
            .must("schedules", SCHEDULES)
            .may("defaults", ROW)
            .must("tables", list(TABLE))
            .may("misses", MISSES)
            .may("quorum", QUORUM)
            .may("payments", new ListOf(PAYMENT, true))
            .may("prorate", FLAG)
            .may("admission", ADMISSION)
            .may("readings", list(READING));

    private Grammar() {}

    private static Shape.ByKind payment() {
        Mapping any = CLAUSE.must("kind", oneOf(PaymentReader.Kind.class))
                .may("instruments", list(CODE))
                .may("per", oneOf(PaymentReader.Per.class));
        Mapping ofRows = any.may("quanta", list(ORDINAL)).may("expiries", list(ORDINAL));
        Mapping shared = ofRows.must("sum", DECIMAL).may("cap", DECIMAL);
        return new Shape.ByKind(Map.of(
                PaymentReader.Kind.REBATE,
                        ofRows.may("active", DECIMAL)
                                .may("passive", DECIMAL)
                                .may("scored", FLAG)
                                .may("quote_sized_only", FLAG)
                                .may("cap", DECIMAL)
                                .may("needs_quanta", list(ORDINAL)),
                PaymentReader.Kind.FIXED,
                        ofRows.must("low", DECIMAL)
                                .must("high", DECIMAL)
                                .may("divisor", whole(1, 1000))
                                .may("min_volume", QUANTITY)
                                .may("shared_mean", FLAG),
                PaymentReader.Kind.FLAT, ofRows.must("sum", DECIMAL).may("each", oneOf(PaymentReader.Each.class)),
                PaymentReader.Kind.POOL, shared,
                PaymentReader.Kind.FUND, shared,
                PaymentReader.Kind.PRIZE,
                        any.must("weights", WEIGHTS)
                                .must("time_factors", TIME_FACTORS)
                                .must("leagues", list(LEAGUE))));
    }

    private static Shape list(Shape item) {
        return new ListOf(item, false);
    }

    private static Shape whole(int least, int most) {
        return new Scalar(value -> value.whole(least, most));
    }

    private static <E extends Enum<E>> Shape oneOf(Class<E> type) {
        return new Scalar(value -> value.oneOf(type));
    }
}
