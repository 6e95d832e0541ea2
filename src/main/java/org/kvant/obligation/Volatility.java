package org.kvant.obligation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.kvant.market.Market;
import org.kvant.market.Price;

/** A contract's periods of high volatility, from its own settlement prices on trading dates. */
public final class Volatility {
    static final int RETURNS = 3;
    private static final int CALM_SIGMAS = 31;
    private static final int CALM_DIVISOR = 30;
    private static final MathContext WORKING = new MathContext(40);
    // Fewer digits than are worked with, so that a sigma equal to a threshold compares as equal.
    private static final MathContext COMPARED = new MathContext(30);

    /**
     * Relief holds on the trading days after the close of {@code startedOn}, up to and including {@code endedOn}.
     *
     * @param sigma the one that started it
     * @param calm the sigma at or below which it ends
     */
    public record Period(LocalDate startedOn, @Nullable LocalDate endedOn, BigDecimal sigma, BigDecimal calm) {
        boolean runsAfter(LocalDate close) {
            return !close.isBefore(startedOn) && (endedOn == null || close.isBefore(endedOn));
        }
    }

    private Volatility() {}

    public static List<Period> periods(Market market, String contract, BigDecimal threshold) {
        List<Period> periods = new ArrayList<>();
        List<BigDecimal> returns = new ArrayList<>();
        List<BigDecimal> sigmas = new ArrayList<>();
        BigDecimal previous = null;
        Period running = null;
        for (Price close : market.prices().history(contract).values()) {
            LocalDate date = close.date();
            Optional<BigDecimal> price = Optional.ofNullable(close.settlement());
            if (price.isEmpty()
                    || price.get().signum() == 0
                    || !market.calendar().trades(date)) {
                continue;
            }
            if (previous != null) {
                returns.add(price.get().subtract(previous).divide(previous.abs(), WORKING));
            }
            previous = price.get();
            if (returns.size() < RETURNS) {
                continue;
            }
            BigDecimal sigma = deviation(last(returns, RETURNS));
            sigmas.add(sigma);
            if (running != null && sigma.compareTo(running.calm()) <= 0) {
                periods.add(new Period(running.startedOn(), date, running.sigma(), running.calm()));
                running = null;
            }
            if (running == null && sigma.compareTo(threshold) >= 0) {
                running = new Period(date, null, sigma, calm(sigmas));
            }
        }
        if (running != null) {
            periods.add(running);
        }
        return List.copyOf(periods);
    }

    private static BigDecimal deviation(List<BigDecimal> returns) {
        BigDecimal mean = sum(returns).divide(BigDecimal.valueOf(RETURNS), WORKING);
        BigDecimal squares =
                sum(returns.stream().map(value -> value.subtract(mean).pow(2)).toList());
        return squares.divide(BigDecimal.valueOf(RETURNS - 1L), WORKING)
                .sqrt(WORKING)
                .round(COMPARED);
    }

    /** The program prints 31 terms over a divisor of 30, and is followed to the letter. */
    private static BigDecimal calm(List<BigDecimal> sigmas) {
        int divisor = sigmas.size() >= CALM_SIGMAS ? CALM_DIVISOR : sigmas.size();
        return sum(last(sigmas, CALM_SIGMAS)).divide(BigDecimal.valueOf(divisor), COMPARED);
    }

    private static List<BigDecimal> last(List<BigDecimal> values, int count) {
        return values.subList(Math.max(0, values.size() - count), values.size());
    }

    private static BigDecimal sum(List<BigDecimal> values) {
        return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
