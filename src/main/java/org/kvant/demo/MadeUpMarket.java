package org.kvant.demo;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.Market;
import org.kvant.market.Price;
import org.kvant.market.Prices;
import org.kvant.market.Session;
import org.kvant.market.TradingCalendar;
import org.kvant.program.Instrument;
import org.kvant.program.Program;

/** Contracts for every instrument of the programs, with prices that walk at random. */
final class MadeUpMarket {
    private static final int MONTHS_AHEAD = 7;
    private static final int HISTORY_DAYS = 14;
    private static final double DAILY_MOVE = 0.009;
    private static final double OPTION_VOLATILITY = 0.18;
    private static final int STRIKES_EACH_WAY = 8;
    private static final Set<String> MONTHLY = Set.of("BR");
    private static final Map<String, Double> STARTING_PRICES = Map.ofEntries(
            Map.entry("BR", 72.0),
            Map.entry("GOLD", 3900.0),
            Map.entry("GOLDM", 3900.0),
            Map.entry("SILV", 58.0),
            Map.entry("SILVM", 58.0),
            Map.entry("PLT", 1700.0),
            Map.entry("PLTM", 1700.0),
            Map.entry("PLD", 1450.0),
            Map.entry("PLDM", 1450.0),
            Map.entry("ALUM", 2900.0),
            Map.entry("COPPER", 10400.0),
            Map.entry("ZINC", 2800.0),
            Map.entry("NICKEL", 16000.0),
            Map.entry("Si", 82000.0));

    private final long seed;
    private final YearMonth first;
    private final YearMonth last;
    private final TradingCalendar calendar;
    private final List<LocalDate> priced;
    private final Map<String, Contract> contracts = new HashMap<>();
    private final Map<String, List<Price>> prices = new HashMap<>();

    private MadeUpMarket(long seed, YearMonth first, LocalDate through) {
        this.seed = seed;
        this.first = first;
        last = YearMonth.from(through).plusMonths(MONTHS_AHEAD);
        calendar = calendar(first.minusMonths(1).atDay(1), last.atEndOfMonth());
        priced = calendar.tradingDates(first.atDay(1).minusDays(HISTORY_DAYS), through);
    }

    static Market of(long seed, List<Program> programs, YearMonth first, LocalDate through) {
        MadeUpMarket market = new MadeUpMarket(seed, first, through);
        programs.stream().flatMap(program -> program.instruments().stream()).forEach(market::list);
        return new Market(
                market.calendar,
                new Contracts(market.contracts.values()),
                new Prices(market.prices.values().stream().flatMap(List::stream).toList()));
    }

    /** The real calendar where it is known; elsewhere every day has a session. */
    static TradingCalendar calendar(LocalDate from, LocalDate to) {
        Map<LocalDate, Session> sessions = new TreeMap<>(ShippedCalendar.sessions());
        Set<Integer> years =
                Set.copyOf(sessions.keySet().stream().map(LocalDate::getYear).toList());
        from.datesUntil(to)
                .filter(date -> !years.contains(date.getYear()))
                .forEach(date -> sessions.put(date, TradingCalendar.usualSession(date)));
        return new TradingCalendar(sessions);
    }

    private void list(Instrument instrument) {
        String asset = instrument.asset();
        if (instrument.kind() == Instrument.Kind.SHARE) {
            BigDecimal tick = new BigDecimal("0.01");
            add(
                    new Contract(asset, asset, ContractKind.SHARE, null, tick, null, null, null, List.of()),
                    walk(asset),
                    0.02);
            return;
        }
        months().filter(month -> MONTHLY.contains(asset) || month.getMonthValue() % 3 == 0)
                .forEach(month -> future(asset, month));
        if (instrument.kind() == Instrument.Kind.OPTION) {
            months().filter(month -> instrument.months().contains(month.getMonthValue()))
                    .forEach(month -> series(
                            asset,
                            month,
                            Objects.requireNonNull(instrument.strikeStep()).intValue()));
        }
    }

    private Contract future(String asset, YearMonth month) {
        double[] walk = walk(asset);
        BigDecimal tick = new BigDecimal(walk[0] < 200 ? "0.01" : walk[0] < 5000 ? "0.1" : "1");
        String code = asset + "-" + month.getMonthValue() + "." + month.getYear() % 100;
        Contract future =
                new Contract(code, asset, ContractKind.FUTURE, expiry(month), tick, null, null, null, List.of());
        add(future, walk, 1);
        return future;
    }

    private void series(String asset, YearMonth month, int step) {
        Contract future = future(asset, month.plusMonths((3 - month.getMonthValue() % 3) % 3));
        double[] walk = walk(asset);
        LocalDate expiry = expiry(month);
        long lowest = Math.round(Arrays.stream(walk).min().orElseThrow() / step) - STRIKES_EACH_WAY;
        long highest = Math.round(Arrays.stream(walk).max().orElseThrow() / step) + STRIKES_EACH_WAY;
        for (long strike = lowest * step; strike <= highest * step; strike += step) {
            for (ContractKind kind : List.of(ContractKind.CALL, ContractKind.PUT)) {
                double[] premiums = new double[walk.length];
                for (int day = 0; day < walk.length; day++) {
                    double years = Math.max(1, ChronoUnit.DAYS.between(priced.get(day), expiry)) / 365.0;
                    premiums[day] = premium(
                            kind == ContractKind.CALL ? walk[day] - strike : strike - walk[day], walk[day], years);
                }
                String code = future.code() + "M"
                        + DateTimeFormatter.ofPattern("ddMMyy").format(expiry)
                        + kind.name().charAt(0) + "A" + strike;
                add(
                        new Contract(
                                code,
                                asset,
                                kind,
                                expiry,
                                BigDecimal.ONE,
                                BigDecimal.valueOf(strike),
                                future.code(),
                                null,
                                List.of()),
                        premiums,
                        1);
            }
        }
    }

    /** A smooth curve from nothing to the intrinsic value: the shape of a premium, which is all that a limit needs. */
    private static double premium(double moneyness, double future, double years) {
        double scale = 0.58 * future * OPTION_VOLATILITY * Math.sqrt(years);
        return Math.max(1, scale * Math.log1p(Math.exp(moneyness / scale)));
    }

    private void add(Contract contract, double[] path, double factor) {
        List<Price> history = new ArrayList<>();
        for (int day = 0; day < path.length && contract.tradesOn(priced.get(day)); day++) {
            long ticks = Math.round(path[day] * factor / contract.tick().doubleValue());
            history.add(new Price(
                    priced.get(day), contract.code(), contract.tick().multiply(BigDecimal.valueOf(ticks)), null));
        }
        contracts.put(contract.code(), contract);
        prices.put(contract.code(), history);
    }

    /** Now and then a jump, so that periods of high volatility occur. */
    private double[] walk(String asset) {
        SplittableRandom random = new SplittableRandom(seed + asset.hashCode());
        double price = STARTING_PRICES.getOrDefault(asset, random.nextDouble(6_000, 40_000));
        double usual = asset.equals("Si") ? DAILY_MOVE / 2 : DAILY_MOVE;
        double[] path = new double[priced.size()];
        for (int day = 0; day < path.length; day++) {
            price *= 1 + random.nextGaussian() * usual * (random.nextInt(15) == 0 ? 4 : 1);
            path[day] = price;
        }
        return path;
    }

    private LocalDate expiry(YearMonth month) {
        LocalDate thirdThursday = month.atDay(1).with(TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.THURSDAY));
        return calendar.tradingDateBefore(thirdThursday.plusDays(1))
                .filter(date -> calendar.reaches(thirdThursday))
                .orElse(thirdThursday);
    }

    private Stream<YearMonth> months() {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1));
    }
}
