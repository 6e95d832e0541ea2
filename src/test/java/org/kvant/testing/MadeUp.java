package org.kvant.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.kvant.bundled.ShippedCalendar;
import org.kvant.market.TradingCalendar;
import org.kvant.reference.Workspace;
import org.kvant.service.Actor;
import org.kvant.service.Settings;

/**
 * A small made-up exchange on the 2026 calendar, written as a workspace. A firm has one account, its id in capitals,
 * and one participant, {@code FIRM-1}, unless a row says otherwise.
 */
public final class MadeUp {
    public static final YearMonth JUNE = YearMonth.of(2026, 6);
    public static final TradingCalendar CALENDAR = new TradingCalendar(ShippedCalendar.sessions());
    /** 21 dates. */
    public static final List<LocalDate> TRADING_DATES = CALENDAR.tradingDates(june(1), june(30));
    /** 9 dates, from 30 May. */
    public static final List<LocalDate> WEEKEND_DATES = CALENDAR.datesOf(JUNE).stream()
            .filter(date -> !CALENDAR.trades(date))
            .toList();

    private static final String ORDERS = "time,account,contract,order_id,side,action,price,quantity,type\n";
    public static final String TRADES =
            "time,account,contract,trade_id,order_id,counter_order_id,side,price,quantity,exchange_fee,clearing_fee,type\n";

    private final StringBuilder contracts = new StringBuilder("contract,asset,kind,expiry,tick,strike,underlying\n");
    private final StringBuilder participants =
            new StringBuilder("participant,firm,program,accounts,instruments,quanta,from,to,agreement_date\n");
    private final Map<String, String> prices = new LinkedHashMap<>();
    private final Map<String, StringBuilder> orders = new TreeMap<>();
    private final Map<String, StringBuilder> trades = new TreeMap<>();
    private long number = 1_000;

    public static LocalDate june(int day) {
        return JUNE.atDay(day);
    }

    /**
     * Two firms in MAGN, quantum 1 of share-futures (limit 50 at a price of 10,000, size 50), through the given date.
     * Both quote all day, alder 20 wide and birch 40 wide, and pay 100.00 a day in active fees. On 3 June alder leaves
     * at 13:00, a miss. The June contract expires on the 18th; the September one is obliged too from the 11th.
     */
    public static MadeUp twoFirmsThrough(LocalDate last) {
        MadeUp exchange = new MadeUp()
                .future("MAGN-6.26", "MAGN", "2026-06-18", "1", "10000")
                .future("MAGN-9.26", "MAGN", "2026-09-17", "1", "10000")
                .future("MAGN-12.26", "MAGN", "2026-12-17", "1", "10000")
                .enrol("alder", "share-futures", "MAGN", "1")
                .enrol("birch", "share-futures", "MAGN", "1");
        for (LocalDate date : CALENDAR.tradingDates(june(1), last)) {
            String front = date.isAfter(june(18)) ? "MAGN-9.26" : "MAGN-6.26";
            for (String contract : date.isAfter(june(18)) ? List.of(front) : List.of(front, "MAGN-9.26")) {
                exchange.quote(
                                "alder",
                                contract,
                                date,
                                "09:59",
                                date.equals(june(3)) ? "13:00" : "19:00",
                                "9990",
                                "10010",
                                50)
                        .quote("birch", contract, date, "09:59", "19:00", "9980", "10020", 50);
            }
            exchange.active("alder", front, date, "12:00", 5, "100.00")
                    .active("birch", front, date, "12:00", 5, "100.00");
        }
        return exchange;
    }

    /** With one settlement price on every trading date from March to June. */
    public MadeUp future(String code, String asset, String expiry, String tick, String settlement) {
        return contract(String.join(",", code, asset, "future", expiry, tick, "", ""))
                .price(code, settlement);
    }

    public MadeUp share(String code) {
        return contract(code + "," + code + ",share,,0.01,,");
    }

    /** A row of contracts.csv. */
    public MadeUp contract(String row) {
        contracts.append(row).append('\n');
        return this;
    }

    public MadeUp price(String contract, String settlement) {
        CALENDAR.tradingDates(LocalDate.of(2026, 3, 2), june(30))
                .forEach(date -> price(contract, date, settlement, ""));
        return this;
    }

    public MadeUp price(String contract, LocalDate date, String settlement, String intraday) {
        prices.put(date + "," + contract, settlement + "," + intraday);
        return this;
    }

    public MadeUp withoutPrice(String contract, LocalDate date) {
        prices.remove(date + "," + contract);
        return this;
    }

    /** Lists are separated by spaces; empty means all. */
    public MadeUp enrol(String firm, String program, String instruments, String quanta) {
        return participant(
                String.join(",", firm + "-1", firm, program, account(firm), instruments, quanta, "2026-01-01", "", ""));
    }

    /** A row of participants.csv. */
    public MadeUp participant(String row) {
        participants.append(row).append('\n');
        return this;
    }

    /** A bid and an ask that stand from one time of day to another. */
    public MadeUp quote(
            String firm, String contract, LocalDate date, String from, String to, String bid, String ask, long size) {
        for (String side : List.of("buy", "sell")) {
            String order = String.join(",", account(firm), contract, Long.toString(number += 10), side);
            String terms = (side.equals("buy") ? bid : ask) + "," + size + ",limit";
            order(firm, moment(date, from) + "," + order + ",add," + terms);
            order(firm, moment(date, to) + "," + order + ",cancel," + terms);
        }
        return this;
    }

    /** A row of the firm's order log. */
    public MadeUp order(String firm, String row) {
        orders.computeIfAbsent(firm, key -> new StringBuilder(ORDERS))
                .append(row)
                .append('\n');
        return this;
    }

    public MadeUp active(String firm, String contract, LocalDate date, String time, long quantity, String fee) {
        return trade(firm, contract, moment(date, time), quantity, fee, -1);
    }

    public MadeUp passive(String firm, String contract, LocalDate date, String time, long quantity, String fee) {
        return trade(firm, contract, moment(date, time), quantity, fee, 1);
    }

    /** A row of the firm's trade report. */
    public MadeUp trade(String firm, String row) {
        trades.computeIfAbsent(firm, key -> new StringBuilder(TRADES))
                .append(row)
                .append('\n');
        return this;
    }

    public String ordersOf(String firm) {
        return orders.get(firm).toString();
    }

    public String tradesOf(String firm) {
        return trades.get(firm).toString();
    }

    /** Leaves the reports out, for a test to upload them. */
    public Path writeReference(Path folder) {
        StringBuilder calendar = new StringBuilder("date,session\n");
        CALENDAR.sessions()
                .forEach((date, session) ->
                        calendar.append(date + "," + session.name().toLowerCase(Locale.ROOT) + "\n"));
        StringBuilder priceRows = new StringBuilder("date,contract,settlement,intraday\n");
        prices.forEach((key, value) -> priceRows.append(key + "," + value + "\n"));
        write(folder.resolve("calendar.csv"), calendar);
        write(folder.resolve("contracts.csv"), contracts);
        write(folder.resolve("prices.csv"), priceRows);
        write(folder.resolve("participants.csv"), participants);
        return folder;
    }

    public Path write(Path folder) {
        orders.forEach((firm, rows) -> write(folder.resolve("reports/" + firm + "/orders.csv"), rows));
        trades.forEach((firm, rows) -> write(folder.resolve("reports/" + firm + "/trades.csv"), rows));
        return writeReference(folder);
    }

    /** Imports it, and waits until the results include it. */
    public MadeUp loadInto(TestPortal portal) {
        load(write(scratch(portal)), portal);
        return this;
    }

    public MadeUp loadReferenceInto(TestPortal portal) {
        load(writeReference(scratch(portal)), portal);
        return this;
    }

    public static void load(Path workspace, TestPortal portal) {

        Workspace read = Workspace.read(
                workspace,
                Settings.Limits.DEFAULT.readOptions(portal.stores().folder().tmp()));
        portal.application().uploads().importer().load(Actor.SYSTEM, read);
        portal.application().finishJobs();
    }

    private MadeUp trade(String firm, String contract, String moment, long quantity, String fee, int counterOffset) {
        number += 10;
        return trade(
                firm,
                "%s,%s,%s,%d,%d,%d,buy,100,%d,%s,0,limit"
                        .formatted(
                                moment,
                                account(firm),
                                contract,
                                number,
                                number,
                                number + counterOffset,
                                quantity,
                                fee));
    }

    private static String account(String firm) {
        return firm.toUpperCase(Locale.ROOT);
    }

    private static String moment(LocalDate date, String time) {
        return date + "T" + (time.length() == 5 ? LocalTime.parse(time) + ":00" : time);
    }

    private static Path scratch(TestPortal portal) {
        try {
            return Files.createTempDirectory(portal.stores().folder().tmp(), "workspace");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void write(Path file, CharSequence text) {
        try {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
