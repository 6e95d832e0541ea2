package org.kvant.web.programs;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.SpreadRule;
import org.kvant.text.Message;

/** What the page and the files both say of an obligation's limit. */
public final class Limits {
    private Limits() {}

    public static Optional<SpreadLimit.Change> change(Obligation obligation) {
        return obligation
                .known()
                .map(Terms.Known::limit)
                .filter(SpreadLimit.InPrice.class::isInstance)
                .map(limit -> ((SpreadLimit.InPrice) limit).change());
    }

    public static LocalTime timeOf(SpreadLimit.Change change) {
        return MoscowTime.dateTime(change.timeNanos()).toLocalTime();
    }

    public static Optional<Message> whyUnknown(Obligation obligation) {
        return obligation.terms() instanceof Terms.Unknown unknown ? Optional.of(unknown.why()) : Optional.empty();
    }

    /** Known without a price too, unless volatility may change it. */
    public static Optional<Long> minSize(Obligation obligation) {
        return obligation
                .known()
                .map(Terms.Known::minSize)
                .or(() -> obligation.row().relief() == null
                        ? Optional.of(obligation.row().size())
                        : Optional.empty());
    }

    /** With its unit, where that is not the price's. */
    public static Message of(Obligation obligation, Terms.Known known) {
        return Message.of(
                "duties.in-" + unit(obligation).replace('_', '-'), known.limit().initial());
    }

    /** Rounded up to the second, so that it is never understated. */
    public static String required(Obligation obligation) {
        Duration time = Duration.ofNanos(obligation.requiredNanos() + MoscowTime.SECOND_NANOS - 1);
        return String.format(Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    static String unit(Obligation obligation) {
        if (obligation.row().spread() instanceof SpreadRule.OfQuote quote) {
            return quote.ofMid() ? "percent_of_mid" : "percent_of_bid";
        }
        return "price";
    }
}
