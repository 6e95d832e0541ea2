package org.kvant.trust;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.kvant.market.MoscowTime;
import org.kvant.market.Price;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.SpreadLimit;
import org.kvant.obligation.Terms;
import org.kvant.program.Row;
import org.kvant.program.SpreadRule;
import org.kvant.text.Message;

/** Says where the exchange measured by other terms than Kvant's, and which reading of the program would give those. */
public record TermsDifferences(Exchange exchange) {
    /** The measure writes prices to five decimals. */
    private static final BigDecimal PRICE_ROUNDING = new BigDecimal("0.00001");

    public List<Message> of(PresenceCheck check) {
        Obligation obligation = check.obligation();
        Terms.Known terms = obligation.known().orElseThrow();
        MeasuredPresence first = check.periods().get(0);
        List<Message> found = new ArrayList<>();
        if (check.share() == null) {
            long end = check.periods().get(check.periods().size() - 1).endNanos();
            found.add(Message.of(
                    "trust.terms.period",
                    MoscowTime.dateTime(first.startNanos()).toLocalTime(),
                    MoscowTime.dateTime(end).toLocalTime(),
                    obligation.hours()));
        }
        BigDecimal limit = first.spreadLimit();
        if (limit != null
                && terms.limit() instanceof SpreadLimit.InPrice own
                && !same(limit, own.initial())
                && (own.change() == null || !same(limit, own.change().limit()))) {
            found.add(Message.of("trust.terms.limit", limit, own.initial(), whyLimit(obligation, terms, limit)));
        } else if (terms.limit() instanceof SpreadLimit.OfQuote && check.share() != null && !check.agrees()) {
            found.add(Message.of("trust.terms.of-quote"));
        }
        Long size = first.minSize();
        if (size != null && size != terms.minSize()) {
            found.add(Message.of("trust.terms.size", size, terms.minSize(), whySize(obligation, terms, size)));
        }
        if (check.share() != null
                && !check.confirms()
                && check.participant().accounts().size() > 1) {
            found.add(Message.of("trust.terms.accounts"));
        }
        return found;
    }

    private Message whyLimit(Obligation obligation, Terms.Known terms, BigDecimal theirs) {
        Row row = obligation.row();
        BigDecimal own = terms.limit().initial();
        BigDecimal tick = terms.contract().tick();
        Row.Relief relief = row.relief();
        if (relief != null
                && (same(theirs, own.multiply(relief.spreadFactor()))
                        || same(own, theirs.multiply(relief.spreadFactor())))) {
            return Message.of("trust.why.volatility");
        }
        if (theirs.remainder(tick).signum() == 0 && theirs.subtract(own).abs().compareTo(tick) < 0) {
            return Message.of("trust.why.rounded");
        }
        if (!(row.spread() instanceof SpreadRule.OfPrice rule)) {
            return Message.of(row.strike() == null ? "trust.why.unknown" : "trust.why.strikes");
        }
        Predicate<BigDecimal> gives = price -> same(theirs, limit(rule, price));
        for (Price price : exchange.market()
                .prices()
                .history(terms.contract().code())
                .subMap(obligation.date().minusWeeks(1), true, obligation.date(), true)
                .descendingMap()
                .values()) {
            if (price.intraday() != null && gives.test(price.intraday())) {
                return Message.of("trust.why.intraday", price.date());
            }
            if (price.settlement() != null && gives.test(price.settlement())) {
                return Message.of(
                        rule.intradayFrom() == null ? "trust.why.settlement" : "trust.why.no-intraday", price.date());
            }
        }
        BigDecimal price = terms.referencePrice();
        return otherExpiry(
                obligation,
                other -> price != null
                        && other.spread() instanceof SpreadRule.OfPrice of
                        && same(theirs, limit(of, price)));
    }

    private static Message whySize(Obligation obligation, Terms.Known terms, long theirs) {
        Row row = obligation.row();
        Row.Relief relief = row.relief();
        if (relief != null
                && (theirs == row.size()
                        || relief.sizeFactor()
                                        .multiply(BigDecimal.valueOf(row.size()))
                                        .subtract(BigDecimal.valueOf(theirs))
                                        .abs()
                                        .compareTo(BigDecimal.ONE)
                                < 0)) {
            return Message.of("trust.why.volatility");
        }
        if (terms.contract()
                .sharesPerLot(obligation.date())
                .filter(lot -> theirs * lot == terms.minSize() || theirs == terms.minSize() * lot)
                .isPresent()) {
            return Message.of("trust.why.lots");
        }
        return otherExpiry(obligation, other -> other.size() == theirs);
    }

    private static Message otherExpiry(Obligation obligation, Predicate<Row> fits) {
        Row row = obligation.row();
        return obligation.program().rows().stream()
                .filter(other -> other.instrument().equals(row.instrument())
                        && other.quantum().equals(row.quantum())
                        && other.expiry() != row.expiry())
                .filter(fits)
                .findFirst()
                .map(other -> Message.of("trust.why.expiry", other.expiry()))
                .orElse(Message.of("trust.why.unknown"));
    }

    private static BigDecimal limit(SpreadRule.OfPrice rule, BigDecimal price) {
        return rule.share().multiply(price.abs()).max(Objects.requireNonNullElse(rule.floor(), BigDecimal.ZERO));
    }

    private static boolean same(BigDecimal one, BigDecimal other) {
        return one.subtract(other).abs().compareTo(PRICE_ROUNDING) < 0;
    }
}
