package org.kvant.program.yaml;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kvant.program.MissRule;
import org.kvant.program.Presence;

/** The values that can be given in more than one unit. */
final class Measures {
    private static final Pattern PRICE_UNITS = Pattern.compile("-?[\\d.]+");
    private static final Pattern TICKS = Pattern.compile("([1-9]\\d{0,5}) ?ticks?");
    private static final Pattern ROUBLES = Pattern.compile("([1-9]\\d{0,9}) ?RUB");
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,2}) ?h ?)?(?:(\\d{1,4}) ?min)?");
    private static final Pattern WHOLE = Pattern.compile("\\d+");
    private static final int MOST_MISSES = 31;

    enum SpreadUnit {
        SHARE,
        PRICE,
        TICKS
    }

    record Spread(BigDecimal amount, SpreadUnit unit) {}

    record Size(long amount, boolean inRoubles) {}

    private Measures() {}

    static Spread spread(Value value) {
        Matcher ticks = TICKS.matcher(value.text());
        if (ticks.matches()) {
            return new Spread(new BigDecimal(ticks.group(1)), SpreadUnit.TICKS);
        }
        if (PRICE_UNITS.matcher(value.text()).matches()) {
            return new Spread(value.positiveDecimal(), SpreadUnit.PRICE);
        }
        BigDecimal share = share(value, "program.a-spread");
        if (share.signum() == 0) {
            throw value.expected("program.positive");
        }
        return new Spread(share, SpreadUnit.SHARE);
    }

    static Size size(Value value) {
        Matcher roubles = ROUBLES.matcher(value.text());
        if (roubles.matches()) {
            return new Size(Long.parseLong(roubles.group(1)), true);
        }
        if (!WHOLE.matcher(value.text()).matches()) {
            throw value.expected("program.a-size");
        }
        return new Size(value.quantity(), false);
    }

    static Presence.Minimum minimum(Value value) {
        Matcher time = TIME.matcher(value.text());
        return time.matches()
                ? new Presence.Minutes(60 * count(time.group(1)) + count(time.group(2)))
                : new Presence.Share(share(value, "program.a-presence"));
    }

    static MissRule.Allowance allowance(Value value) {
        return WHOLE.matcher(value.text()).matches()
                ? new MissRule.Count(value.whole(0, MOST_MISSES))
                : new MissRule.ShareOfDates(share(value, "program.an-allowance"));
    }

    static BigDecimal score(Value value) {
        BigDecimal score = value.signedDecimal();
        if (score.abs().compareTo(BigDecimal.ONE) > 0) {
            throw value.expected("program.in-range", -1, 1);
        }
        return score;
    }

    static BigDecimal factor(Value value) {
        BigDecimal factor = value.positiveDecimal();
        if (factor.compareTo(BigDecimal.TEN) > 0) {
            throw value.expected("program.in-range", 0, 10);
        }
        return factor;
    }

    /** A percentage is the last form left, so anything else is told all the forms. */
    private static BigDecimal share(Value value, String forms) {
        if (!value.text().endsWith("%")) {
            throw value.expected(forms);
        }
        return value.share();
    }

    private static int count(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
