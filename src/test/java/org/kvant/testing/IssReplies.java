package org.kvant.testing;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Price;
import org.kvant.market.Session;

/**
 * What ISS answers, with the paths, blocks and paging that the exchange documents. It lists the contracts that trade
 * today, with the latest prices before today, and has the daily history of earlier dates.
 */
public final class IssReplies {
    private static final Map<String, List<ContractKind>> MARKETS = Map.of(
            "engines/futures/markets/forts/securities.json", List.of(ContractKind.FUTURE),
            "engines/futures/markets/options/securities.json", List.of(ContractKind.CALL, ContractKind.PUT),
            "engines/stock/markets/shares/boards/TQBR/securities.json", List.of(ContractKind.SHARE));

    /** No market's list is ever empty, and Kvant takes an empty one for a fault. */
    private static final List<Contract> UNNEEDED = List.of(
            new Contract("ZZZF", "ZZZF", ContractKind.FUTURE, null, BigDecimal.ONE, null, null, null, List.of()),
            new Contract(
                    "ZZZ-12.99M171299CA1",
                    "ZZZ",
                    ContractKind.CALL,
                    LocalDate.parse("2099-12-17"),
                    BigDecimal.ONE,
                    BigDecimal.ONE,
                    "ZZZ-12.99",
                    null,
                    List.of()),
            new Contract("ZZZZ", "ZZZZ", ContractKind.SHARE, null, BigDecimal.ONE, null, null, null, List.of()));

    private final Map<String, Contract> contracts = new TreeMap<>();
    private final NavigableMap<LocalDate, Map<String, Price>> prices = new TreeMap<>();
    private final Map<LocalDate, Map<String, Long>> volumes = new HashMap<>();
    private final NavigableMap<LocalDate, Session> calendar = new TreeMap<>();
    private volatile Supplier<LocalDate> today;
    private volatile LocalDate historyThrough = LocalDate.MAX;
    private volatile int pageSize = 100;

    record Block(List<String> columns, List<List<Object>> data) {
        Block(String columns, List<List<Object>> data) {
            this(List.of(columns.split(" ")), data);
        }
    }

    IssReplies(LocalDate today) {
        today(today);
        contracts(UNNEEDED);
    }

    public IssReplies today(LocalDate date) {
        return today(() -> date);
    }

    /** To follow a clock. */
    public IssReplies today(Supplier<LocalDate> date) {
        today = date;
        return this;
    }

    /** Each takes the place of one of the same code. One with no short code goes by its long one. */
    public synchronized IssReplies contracts(Collection<Contract> listed) {
        listed.forEach(contract -> contracts.put(contract.code(), contract));
        return this;
    }

    /** They may be of dates to come, and are then held back. */
    public synchronized IssReplies prices(Collection<Price> given) {
        given.forEach(price ->
                prices.computeIfAbsent(price.date(), date -> new HashMap<>()).put(price.contract(), price));
        return this;
    }

    public IssReplies price(LocalDate date, String contract, String settlement) {
        return prices(List.of(new Price(date, contract, new BigDecimal(settlement), null)));
    }

    /** A contract with a price and no volume has null in the history, which Kvant takes as unknown. */
    public synchronized IssReplies volume(LocalDate date, String contract, long volume) {
        volumes.computeIfAbsent(date, none -> new HashMap<>()).put(contract, volume);
        return this;
    }

    /** From its first date to its last, the others being closed. Until it is given, the calendar answers 401. */
    public synchronized IssReplies calendar(Map<LocalDate, Session> sessions) {
        calendar.clear();
        calendar.putAll(sessions);
        return this;
    }

    /** The history of later dates is not published yet. */
    public IssReplies historyThrough(LocalDate date) {
        historyThrough = date;
        return this;
    }

    public IssReplies pageSize(int rows) {
        pageSize = rows;
        return this;
    }

    synchronized Map<String, Block> blocks(String path, Map<String, String> query) {
        Map<String, Block> blocks = new LinkedHashMap<>();
        int start = Integer.parseInt(query.getOrDefault("start", "0"));
        List<ContractKind> kinds = MARKETS.get(path.replaceFirst("^history/", ""));
        if (kinds != null && path.startsWith("history/")) {
            Block all = history(kinds, LocalDate.parse(query.get("date")), query.get("assetcode"));
            blocks.put("history", page(all, start));
            blocks.put(
                    "history.cursor",
                    new Block(
                            "INDEX TOTAL PAGESIZE",
                            List.of(row(start, all.data().size(), pageSize))));
        } else if (kinds != null) {
            listing(kinds, blocks);
        } else if (path.equals("calendars/futures.json") && !calendar.isEmpty()) {
            blocks.put(
                    "off_days",
                    page(days(LocalDate.parse(query.get("from")), LocalDate.parse(query.get("till"))), start));
        } else if (path.startsWith("securities/")) {
            blocks.put("description", description(path));
        }
        return blocks;
    }

    /** Not paged: it ignores start. */
    private void listing(List<ContractKind> kinds, Map<String, Block> blocks) {
        LocalDate now = today.get();
        LocalDate close = Objects.requireNonNullElse(prices.lowerKey(now), now.minusDays(1));
        List<Contract> listed = contracts.values().stream()
                .filter(each -> kinds.contains(each.kind()) && each.tradesOn(now))
                .toList();
        if (kinds.contains(ContractKind.SHARE)) {
            blocks.put(
                    "securities",
                    new Block(
                            "SECID BOARDID SHORTNAME LOTSIZE MINSTEP PREVDATE",
                            listed.stream()
                                    .map(each -> row(
                                            each.code(),
                                            "TQBR",
                                            "Акция " + each.code(),
                                            each.sharesPerLot(now).orElse(1L),
                                            each.tick(),
                                            close))
                                    .toList()));
            return;
        }
        blocks.put(
                "securities",
                new Block(
                        "SECID BOARDID SHORTNAME ASSETCODE LASTTRADEDATE MINSTEP PREVSETTLEPRICE OPTIONTYPE STRIKE UNDERLYINGASSET",
                        listed.stream()
                                .map(each -> row(
                                        secid(each),
                                        board(each),
                                        each.code(),
                                        each.asset(),
                                        Objects.toString(each.expiry(), "2100-01-01"),
                                        each.tick(),
                                        price(close, each).settlement(),
                                        each.kind().isOption()
                                                ? each.kind().name().substring(0, 1)
                                                : null,
                                        each.strike(),
                                        each.underlying()))
                                .toList()));
        LocalDate session = close.plusDays(close.getDayOfWeek() == DayOfWeek.FRIDAY ? 3 : 1);
        blocks.put(
                "dataversion",
                new Block("data_version seqnum trade_date trade_session_date", List.of(row(1, 1, session, session))));
    }

    /** An option's row has only its short code. */
    private Block history(List<ContractKind> kinds, LocalDate date, String asset) {
        boolean published = date.isBefore(today.get()) && !date.isAfter(historyThrough);
        Map<String, Long> traded = volumes.getOrDefault(date, Map.of());
        return new Block(
                "BOARDID TRADEDATE SECID VOLUME SETTLEPRICE SETTLEPRICEDAY SHORTNAME ASSETCODE",
                contracts.values().stream()
                        .filter(each -> published
                                && kinds.contains(each.kind())
                                && (asset == null || asset.equals(each.asset())))
                        .filter(each -> traded.containsKey(each.code())
                                || prices.getOrDefault(date, Map.of()).containsKey(each.code()))
                        .map(each -> row(
                                board(each),
                                date,
                                secid(each),
                                traded.get(each.code()),
                                price(date, each).settlement(),
                                price(date, each).intraday(),
                                each.kind() == ContractKind.FUTURE ? each.code() : null,
                                each.kind() == ContractKind.FUTURE ? each.asset() : null))
                        .toList());
    }

    private Block days(LocalDate from, LocalDate till) {
        return new Block(
                "tradedate is_traded reason",
                from.datesUntil(till.plusDays(1))
                        .map(date -> date.isBefore(calendar.firstKey()) || date.isAfter(calendar.lastKey())
                                ? row(date, null, null)
                                : !calendar.containsKey(date)
                                        ? row(date, 0, "H")
                                        : row(date, 1, calendar.get(date) == Session.WEEKEND ? "W" : "N"))
                        .toList());
    }

    private Block description(String path) {
        return new Block(
                "name title value",
                contracts.values().stream()
                        .filter(each -> path.equals("securities/" + secid(each) + ".json"))
                        .flatMap(each -> Stream.of(
                                row("SHORTNAME", "Код", each.code()), row("LSTTRADE", "Последний день", each.expiry())))
                        .toList());
    }

    private Block page(Block all, int start) {
        return new Block(
                all.columns(), all.data().stream().skip(start).limit(pageSize).toList());
    }

    private Price price(LocalDate date, Contract contract) {
        return prices.getOrDefault(date, Map.of())
                .getOrDefault(contract.code(), new Price(date, contract.code(), null, null));
    }

    private static String secid(Contract contract) {
        return Objects.requireNonNullElse(contract.shortCode(), contract.code());
    }

    private static String board(Contract contract) {
        return contract.kind().isOption() ? "ROPD" : contract.kind() == ContractKind.SHARE ? "TQBR" : "RFUD";
    }

    private static List<Object> row(Object... cells) {
        return Arrays.asList(cells);
    }
}
