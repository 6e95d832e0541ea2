package org.kvant.testing;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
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
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.function.Uncheck;
import org.kvant.iss.IssServer;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Price;
import org.kvant.market.Session;
import org.kvant.service.Daemons;
import org.kvant.service.Settings;
import org.kvant.store.Json;

/**
 * ISS on loopback, with the paths, blocks and paging that the exchange documents. It lists the contracts that trade
 * today, with the latest prices before today, and has the daily history of earlier dates.
 */
public final class IssStandIn implements AutoCloseable {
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

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool(Daemons.named("iss-stand-in"));
    private final Map<String, Contract> contracts = new TreeMap<>();
    private final NavigableMap<LocalDate, Map<String, Price>> prices = new TreeMap<>();
    private final Map<LocalDate, Map<String, Long>> volumes = new HashMap<>();
    private final NavigableMap<LocalDate, Session> calendar = new TreeMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile Supplier<LocalDate> today;
    private volatile LocalDate historyThrough = LocalDate.MAX;
    private volatile int pageSize = 100;
    private volatile String token;
    private volatile Fault fault;
    private String faultyPart = "";
    private int faultsLeft;

    /** Answers in ISS's place. It is given the body that would have been sent. */
    public interface Fault {
        void answer(HttpExchange exchange, String body) throws IOException, InterruptedException;
    }

    record Block(List<String> columns, List<List<Object>> data) {
        Block(String columns, List<List<Object>> data) {
            this(List.of(columns.split(" ")), data);
        }
    }

    public IssStandIn(LocalDate today) {
        today(today);
        contracts(UNNEEDED);
        // Otherwise each small reply waits for a delayed acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = Uncheck.get(() -> HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0));
        server.createContext("/iss/", this::answer);
        server.setExecutor(threads);
        server.start();
    }

    /** For --iss-url. */
    public URI url() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/iss");
    }

    public Settings settings() {
        return Settings.DEFAULT.withOutgoing(new Settings.Outgoing(null, List.of(), new IssServer(url(), token)));
    }

    public IssStandIn today(LocalDate date) {
        return today(() -> date);
    }

    /** To follow a clock. */
    public IssStandIn today(Supplier<LocalDate> date) {
        today = date;
        return this;
    }

    /** Each takes the place of one of the same code. One with no short code goes by its long one. */
    public synchronized IssStandIn contracts(Collection<Contract> listed) {
        listed.forEach(contract -> contracts.put(contract.code(), contract));
        return this;
    }

    /** They may be of dates to come, and are then held back. */
    public synchronized IssStandIn prices(Collection<Price> given) {
        given.forEach(price ->
                prices.computeIfAbsent(price.date(), date -> new HashMap<>()).put(price.contract(), price));
        return this;
    }

    public IssStandIn price(LocalDate date, String contract, String settlement) {
        return prices(List.of(new Price(date, contract, new BigDecimal(settlement), null)));
    }

    /** A contract with a price and no volume has null in the history, which Kvant takes as unknown. */
    public synchronized IssStandIn volume(LocalDate date, String contract, long volume) {
        volumes.computeIfAbsent(date, none -> new HashMap<>()).put(contract, volume);
        return this;
    }

    /** From its first date to its last, the others being closed. Until it is given, the calendar answers 401. */
    public synchronized IssStandIn calendar(Map<LocalDate, Session> sessions) {
        calendar.clear();
        calendar.putAll(sessions);
        return this;
    }

    /** The history of later dates is not published yet. */
    public IssStandIn historyThrough(LocalDate date) {
        historyThrough = date;
        return this;
    }

    public IssStandIn pageSize(int rows) {
        pageSize = rows;
        return this;
    }

    /** Requests without it get 401. */
    public IssStandIn token(String required) {
        token = required;
        return this;
    }

    /** Every request, until {@link #recover}. */
    public IssStandIn fail(int status) {
        return fail("", Integer.MAX_VALUE, status(status));
    }

    /** So many of the requests that have this part in their path or query. */
    public synchronized IssStandIn fail(String part, int times, Fault how) {
        faultyPart = part;
        faultsLeft = times;
        fault = how;
        return this;
    }

    public synchronized IssStandIn recover() {
        faultsLeft = 0;
        return this;
    }

    /** The headers come as name, value, ... */
    public static Fault status(int status, String... headers) {
        return (exchange, body) -> {
            for (int at = 0; at < headers.length; at += 2) {
                exchange.getResponseHeaders().set(headers[at], headers[at + 1]);
            }
            send(exchange, status, "text/html", "<html>Error</html>");
        };
    }

    public static Fault altered(UnaryOperator<String> change) {
        return (exchange, body) -> send(exchange, 200, "application/json; charset=utf-8", change.apply(body));
    }

    /** Paths and queries after /iss/, oldest first. */
    public List<String> requests() {
        return requests;
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String request = exchange.getRequestURI().toString().substring("/iss/".length());
            requests.add(request);
            String path = exchange.getRequestURI().getPath().substring("/iss/".length());
            Map<String, String> query = new HashMap<>();
            for (String pair :
                    Objects.toString(exchange.getRequestURI().getQuery(), "").split("&")) {
                query.put(pair.replaceFirst("=.*", ""), pair.replaceFirst("[^=]*=?", ""));
            }
            Map<String, Block> blocks = blocks(path, query);
            boolean calendarDenied = path.startsWith("calendars/") && blocks.isEmpty();
            if (query.containsKey("iss.only")) {
                blocks.keySet().retainAll(List.of(query.get("iss.only").split(",")));
            }
            boolean denied = token != null
                    && !("Bearer " + token).equals(exchange.getRequestHeaders().getFirst("Authorization"));
            Fault usual =
                    denied || calendarDenied ? status(401) : blocks.isEmpty() ? status(404) : altered(body -> body);
            (fails(request) ? fault : usual).answer(exchange, Json.write(blocks));
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized boolean fails(String request) {
        return request.contains(faultyPart) && faultsLeft > 0 && faultsLeft-- > 0;
    }

    private static void send(HttpExchange exchange, int status, String type, String body) throws IOException {
        boolean packed = Objects.toString(exchange.getRequestHeaders().getFirst("Accept-Encoding"), "")
                .contains("gzip");
        exchange.getResponseHeaders().set("Content-Type", type);
        if (packed) {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
        }
        exchange.sendResponseHeaders(status, 0);
        try (OutputStream out =
                packed ? new GZIPOutputStream(exchange.getResponseBody()) : exchange.getResponseBody()) {
            out.write(body.getBytes(StandardCharsets.UTF_8));
        }
    }

    private synchronized Map<String, Block> blocks(String path, Map<String, String> query) {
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
