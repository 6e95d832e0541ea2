package org.kvant.obligation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.program.Row;
import org.kvant.program.SpreadRule;
import org.kvant.text.Message;

/** One option series on one date: its central strike, the contract on each rung, and the premium-slope limit. */
final class StrikeLadder {
    private static final MathContext WORKING = new MathContext(30);
    private static final BigDecimal YEAR_DAYS = BigDecimal.valueOf(365);

    private final Expiries.Series series;
    private final DayPrices prices;
    private final BigDecimal step;

    StrikeLadder(Row row, Expiries.Series series, DayPrices prices) {
        this.series = series;
        this.prices = prices;
        step = Objects.requireNonNull(row.instrument().strikeStep());
    }

    Contract contract(Row.Strike rung, List<Message> derivation) {
        String underlying = series.contracts().get(0).underlying();
        if (underlying == null) {
            throw new MissingData(Message.of(
                    "obligation.no-underlying", series.contracts().get(0).code()));
        }
        DayPrices.Reference future = prices.settlement(prices.market()
                .contracts()
                .resolve(underlying, prices.date())
                .map(Contract::code)
                .orElse(underlying));
        BigDecimal central = toStep(future.price(), step);
        derivation.add(future.source());
        derivation.add(Message.of("obligation.central-strike", step, central, central.add(rung.offset())));
        return find(rung.kind(), central.add(rung.offset()));
    }

    BigDecimal limit(Contract option, SpreadRule.PremiumSlope rule, List<Message> derivation) {
        BigDecimal strike = Objects.requireNonNull(option.strike());
        DayPrices.Reference below =
                prices.settlement(find(option.kind(), strike.subtract(step)).code());
        DayPrices.Reference above =
                prices.settlement(find(option.kind(), strike.add(step)).code());
        long days = ChronoUnit.DAYS.between(prices.date(), series.expiry());
        BigDecimal slope = rule.factor()
                .multiply(below.price().subtract(above.price()).abs())
                .multiply(BigDecimal.valueOf(days).divide(YEAR_DAYS, WORKING).sqrt(WORKING));
        BigDecimal limit = toStep(slope.max(rule.floor()), option.tick());
        derivation.add(below.source());
        derivation.add(above.source());
        derivation.add(Message.of(
                "obligation.slope",
                rule.factor(),
                below.price(),
                above.price(),
                days,
                rule.floor(),
                option.tick(),
                limit));
        return limit;
    }

    private Contract find(ContractKind kind, BigDecimal strike) {
        for (Contract option : series.contracts()) {
            if (option.kind() == kind
                    && option.strike() != null
                    && option.strike().compareTo(strike) == 0) {
                return option;
            }
        }
        String key = kind == ContractKind.CALL ? "obligation.no-call" : "obligation.no-put";
        throw new MissingData(Message.of(key, series.contracts().get(0).asset(), strike, series.expiry()));
    }

    private static BigDecimal toStep(BigDecimal value, BigDecimal step) {
        return value.divide(step, 0, RoundingMode.HALF_UP).multiply(step);
    }
}
