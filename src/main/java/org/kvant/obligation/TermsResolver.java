package org.kvant.obligation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Contract;
import org.kvant.market.MoscowTime;
import org.kvant.program.Hours;
import org.kvant.program.Row;
import org.kvant.program.SpreadRule;
import org.kvant.text.Argument;
import org.kvant.text.Message;

/** Works out one row's contract, limit and size for one date, noting each step as it is taken. */
final class TermsResolver {
    private final Row row;
    private final Expiries.Series series;
    private final DayPrices prices;
    private final BiFunction<String, BigDecimal, List<Volatility.Period>> periods;
    private final List<Message> derivation = new ArrayList<>();
    private @Nullable BigDecimal referencePrice;

    TermsResolver(
            Row row,
            Expiries.Series series,
            DayPrices prices,
            BiFunction<String, BigDecimal, List<Volatility.Period>> periods) {
        this.row = row;
        this.series = series;
        this.prices = prices;
        this.periods = periods;
    }

    Terms resolve() {
        Contract contract = null;
        try {
            derivation.add(Message.of(
                    "obligation.row",
                    row.clause(),
                    row.instrument().code(),
                    row.quantum().number()));
            if (row.sizeInRoubles()) {
                derivation.add(Message.of("obligation.size-in-roubles", row.size()));
            }
            contract = row.strike() == null
                    ? onlyContract()
                    : new StrikeLadder(row, series, prices).contract(row.strike(), derivation);
            return withRelief(contract, limit(contract));
        } catch (MissingData missing) {
            return new Terms.Unknown(contract, missing.why());
        }
    }

    private Contract onlyContract() {
        List<Contract> contracts = series.contracts();
        if (contracts.size() > 1) {
            throw new MissingData(Message.of(
                    "obligation.two-contracts",
                    contracts.get(0).code(),
                    contracts.get(1).code()));
        }
        if (row.instrument().expires()) {
            derivation.add(Message.of(
                    "obligation.expiry", row.expiry(), contracts.get(0).code(), series.expiry()));
        }
        return contracts.get(0);
    }

    private SpreadLimit limit(Contract contract) {
        if (row.spread() instanceof SpreadRule.OfQuote rule) {
            String key = rule.ofMid() ? "obligation.of-mid" : "obligation.of-bid";
            derivation.add(Message.of(key, new Argument.Percent(rule.share())));
            return new SpreadLimit.OfQuote(rule.share(), rule.ofMid());
        }
        if (row.spread() instanceof SpreadRule.PremiumSlope rule) {
            return new SpreadLimit.InPrice(
                    new StrikeLadder(row, series, prices).limit(contract, rule, derivation), null);
        }
        return row.spread() instanceof SpreadRule.Fixed rule
                ? fixed(contract, rule)
                : ofPrice(contract.code(), (SpreadRule.OfPrice) row.spread());
    }

    private SpreadLimit fixed(Contract contract, SpreadRule.Fixed rule) {
        BigDecimal limit = rule.inTicks() ? rule.amount().multiply(contract.tick()) : rule.amount();
        derivation.add(
                rule.inTicks()
                        ? Message.of("obligation.in-ticks", rule.amount(), contract.tick(), limit)
                        : Message.of("obligation.in-price", limit));
        if (rule.floor() != null && rule.floor().compareTo(limit) > 0) {
            limit = rule.floor();
            derivation.add(Message.of("obligation.raised", limit));
        }
        return new SpreadLimit.InPrice(limit, null);
    }

    private SpreadLimit ofPrice(String contract, SpreadRule.OfPrice rule) {
        if (rule.intradayFrom() == null) {
            return new SpreadLimit.InPrice(share(rule, prices.settlement(contract)), null);
        }
        Hours hours = row.quantum().hoursOn(prices.date());
        Optional<DayPrices.Reference> own = prices.intraday(contract, prices.date());
        if (own.isPresent() && !hours.start().isBefore(rule.intradayFrom())) {
            return new SpreadLimit.InPrice(share(rule, own.get()), null);
        }
        BigDecimal initial = share(
                rule, prices.intraday(contract, prices.previousClose()).orElseGet(() -> prices.settlement(contract)));
        if (own.isEmpty() || !rule.intradayFrom().isBefore(hours.end())) {
            return new SpreadLimit.InPrice(initial, null);
        }
        derivation.add(Message.of("obligation.changes", rule.intradayFrom()));
        long from = MoscowTime.nanos(prices.date().atTime(rule.intradayFrom()));
        return new SpreadLimit.InPrice(initial, new SpreadLimit.Change(from, share(rule, own.get())));
    }

    private BigDecimal share(SpreadRule.OfPrice rule, DayPrices.Reference reference) {
        referencePrice = reference.price();
        BigDecimal limit = rule.share()
                .multiply(reference.price().abs())
                .max(Objects.requireNonNullElse(rule.floor(), BigDecimal.ZERO));
        Argument share = new Argument.Percent(rule.share());
        derivation.add(reference.source());
        derivation.add(
                rule.floor() == null
                        ? Message.of("obligation.share", share, reference.price(), limit)
                        : Message.of("obligation.share-with-floor", share, reference.price(), rule.floor(), limit));
        return limit;
    }

    private Terms withRelief(Contract contract, SpreadLimit limit) {
        Row.Relief relief = row.relief();
        if (relief != null) {
            prices.requireRecentCloses(contract.code());
            for (Volatility.Period period : periods.apply(contract.code(), relief.threshold())) {
                if (period.runsAfter(prices.previousClose())) {
                    return relieved(contract, limit, relief, period);
                }
            }
            derivation.add(Message.of("obligation.calm", new Argument.Percent(relief.threshold())));
        }
        return new Terms.Known(contract, limit, row.size(), referencePrice, List.copyOf(derivation));
    }

    private Terms relieved(Contract contract, SpreadLimit limit, Row.Relief relief, Volatility.Period period) {
        SpreadLimit wider = times(limit, relief.spreadFactor());
        long size = relief.sizeFactor()
                .multiply(BigDecimal.valueOf(row.size()))
                .setScale(0, RoundingMode.CEILING)
                .longValueExact();
        derivation.add(Message.of(
                "obligation.volatile",
                period.startedOn(),
                new Argument.Percent(period.sigma()),
                new Argument.Percent(relief.threshold()),
                new Argument.Percent(period.calm())));
        derivation.add(Message.of(
                "obligation.relief", relief.spreadFactor(), wider.initial(), row.size(), relief.sizeFactor(), size));
        return new Terms.Known(contract, wider, size, referencePrice, List.copyOf(derivation));
    }

    private static SpreadLimit times(SpreadLimit limit, BigDecimal factor) {
        if (limit instanceof SpreadLimit.OfQuote ofQuote) {
            return new SpreadLimit.OfQuote(ofQuote.share().multiply(factor), ofQuote.ofMid());
        }
        SpreadLimit.Change change = ((SpreadLimit.InPrice) limit).change();
        return new SpreadLimit.InPrice(
                limit.initial().multiply(factor),
                change == null
                        ? null
                        : new SpreadLimit.Change(
                                change.timeNanos(), change.limit().multiply(factor)));
    }
}
