package org.kvant.faults;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.TradingCalendar;
import org.kvant.testing.IssStandIn;
import org.kvant.testing.MadeUp;

/** A made-up market across a year's end: three firms in four share futures, whose prices move and whose contracts roll. */
final class YearMarket {
    static final YearMonth FIRST_MONTH = YearMonth.of(2026, 7);
    static final TradingCalendar CALENDAR = ShippedCalendar.under(new TreeSet<>(), Map.of());
    static final List<String> FIRMS = List.of("alder", "birch", "cedar");

    private static final List<String> ASSETS = List.of("AFKS", "IRAO", "MAGN", "MTSI");
    private static final int QUARTERS = 6;
    private static final int EXPIRY_DAY = 17;
    private static final LocalTime OPEN = LocalTime.of(8, 55);
    private static final int QUOTE_MINUTES = 10;
    private static final int QUOTES = 90;
    private static final int TRADES = 10;
    private static final List<Contract> CONTRACTS = IntStream.range(0, QUARTERS)
            .mapToObj(quarter -> FIRST_MONTH.plusMonths(2 + 3L * quarter))
            .flatMap(month -> ASSETS.stream().map(asset -> future(asset, month)))
            .toList();

    private YearMarket() {}

    static MadeUp enrolled() {
        MadeUp exchange = new MadeUp();
        FIRMS.forEach(firm -> exchange.participant("%s-1,%s,share-futures,%S,%s,,%s,,"
                .formatted(firm, firm, firm, String.join(" ", ASSETS), FIRST_MONTH.atDay(1))));
        return exchange;
    }

    static void list(IssStandIn iss) {
        iss.replies().contracts(CONTRACTS);
        for (LocalDate date : CALENDAR.tradingDates(
                FIRST_MONTH.minusMonths(1).atDay(1), FIRST_MONTH.plusMonths(13).atDay(1))) {
            CONTRACTS.stream()
                    .filter(contract -> contract.tradesOn(date))
                    .forEach(contract -> iss.replies()
                            .price(date, contract.code(), Long.toString(price(date)))
                            .volume(date, contract.code(), 100_000));
        }
    }

    /** In the order of time. About one day in twenty, the firm leaves an instrument at noon. */
    static String orders(String firm, LocalDate date) {
        SplittableRandom random = new SplittableRandom(firstNumber(firm, date));
        String leaves = random.nextInt(20) == 0 ? ASSETS.get(random.nextInt(ASSETS.size())) : "";
        List<Contract> quoted = nearest(date, 2);
        String[] resting = new String[2 * quoted.size()];
        StringBuilder rows = new StringBuilder("time,account,contract,order_id,side,price,quantity,action\n");
        long number = firstNumber(firm, date);
        for (int quote = 0; quote <= QUOTES; quote++) {
            LocalTime time = OPEN.plusMinutes((long) quote * QUOTE_MINUTES);
            String moment = date + "T" + time + ":00,";
            for (int slot = 0; slot < resting.length; slot++) {
                Contract contract = quoted.get(slot / 2);
                if (resting[slot] != null) {
                    rows.append(moment).append(resting[slot]).append(",cancel\n");
                    resting[slot] = null;
                }
                if (quote < QUOTES && !(contract.asset().equals(leaves) && time.isAfter(LocalTime.NOON))) {
                    long away = random.nextInt(5, 22);
                    resting[slot] = "%S,%s,%d,%s,%d,200"
                            .formatted(
                                    firm,
                                    contract.code(),
                                    ++number,
                                    slot % 2 == 0 ? "buy" : "sell",
                                    price(date) + (slot % 2 == 0 ? -away : away));
                    rows.append(moment).append(resting[slot]).append(",add\n");
                }
            }
        }
        return rows.toString();
    }

    static String trades(String firm, LocalDate date) {
        StringBuilder rows = new StringBuilder(MadeUp.TRADES);
        long number = firstNumber(firm, date) + 50_000;
        for (int trade = 0; trade < TRADES; trade++) {
            for (Contract contract : nearest(date, 1)) {
                number += 10;
                rows.append("%sT11:%02d:00,%S,%s,%d,%d,%d,buy,%d,%d,10.50,0,limit\n"
                        .formatted(
                                date,
                                trade,
                                firm,
                                contract.code(),
                                number,
                                number,
                                number - 1,
                                price(date),
                                1 + FIRMS.indexOf(firm)));
            }
        }
        return rows.toString();
    }

    private static List<Contract> nearest(LocalDate date, int expiries) {
        return CONTRACTS.stream()
                .filter(contract -> contract.tradesOn(date))
                .limit((long) expiries * ASSETS.size())
                .toList();
    }

    private static long price(LocalDate date) {
        return 10_000 + new SplittableRandom(date.toEpochDay()).nextInt(-300, 300);
    }

    private static long firstNumber(String firm, LocalDate date) {
        return (date.toEpochDay() * 10 + FIRMS.indexOf(firm)) * 100_000;
    }

    private static Contract future(String asset, YearMonth month) {
        return new Contract(
                asset + month.format(DateTimeFormatter.ofPattern("-M.yy")),
                asset,
                ContractKind.FUTURE,
                CALENDAR.tradingDateBefore(month.atDay(EXPIRY_DAY + 1)).orElseThrow(),
                BigDecimal.ONE,
                null,
                null,
                null,
                List.of());
    }
}
