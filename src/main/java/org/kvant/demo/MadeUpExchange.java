package org.kvant.demo;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.kvant.bundled.ProgramFiles;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.obligation.Duty;
import org.kvant.obligation.Exchange;
import org.kvant.obligation.Obligation;
import org.kvant.obligation.Terms;
import org.kvant.program.Participant;
import org.kvant.program.Program;
import org.kvant.program.ProgramVersion;
import org.kvant.program.Programs;

/** The made-up firms in the bundled programs, from the start of a month through a date, as workspace files. */
public final class MadeUpExchange {
    private final long seed;
    private final boolean onTheBrink;
    private final List<MadeUpFirm> firms;
    private final Exchange exchange;

    public MadeUpExchange(long seed, List<MadeUpFirm> firms, YearMonth first, LocalDate through) {
        this(seed, firms, first, through, false);
    }

    MadeUpExchange(long seed, List<MadeUpFirm> firms, YearMonth first, LocalDate through, boolean onTheBrink) {
        this.onTheBrink = onTheBrink;
        this.seed = seed;
        this.firms = firms;
        List<ProgramVersion> versions = ProgramFiles.shipped();
        List<Program> used = versions.stream()
                .map(ProgramVersion::program)
                .filter(program ->
                        firms.stream().anyMatch(firm -> firm.instruments().containsKey(program.id())))
                .toList();
        Market market = MadeUpMarket.of(seed, used, first, through);
        LocalDate from = market.calendar().datesOf(first).get(0);
        exchange = new Exchange(
                market,
                new Programs(versions),
                firms.stream().flatMap(firm -> firm.participants(from).stream()).toList(),
                List.of());
    }

    public Exchange exchange() {
        return exchange;
    }

    public void writeReference(Path workspace) {
        Market market = exchange.market();
        write(
                workspace.resolve("calendar.csv"),
                "date,session",
                market.calendar().sessions().entrySet().stream().map(day -> row(day.getKey(), word(day.getValue()))));
        write(
                workspace.resolve("contracts.csv"),
                "contract,asset,kind,expiry,tick,strike,underlying",
                market.contracts().all().stream()
                        .map(each -> row(
                                each.code(),
                                each.asset(),
                                word(each.kind()),
                                each.expiry(),
                                each.tick(),
                                each.strike(),
                                each.underlying())));
        write(
                workspace.resolve("prices.csv"),
                "date,contract,settlement",
                market.prices().all().stream().map(price -> row(price.date(), price.contract(), price.settlement())));
        write(
                workspace.resolve("participants.csv"),
                "participant,firm,program,accounts,instruments,quanta,from,to",
                exchange.participants().stream()
                        .map(each -> row(
                                each.id(),
                                each.firm(),
                                each.program(),
                                String.join(" ", each.accounts()),
                                String.join(" ", each.instruments()),
                                "",
                                each.from(),
                                "")));
    }

    /** An order log and a trade report, by file name. None if the firm has nothing to quote on the dates. */
    public Map<String, byte[]> reports(String label, MadeUpFirm firm, List<LocalDate> dates) {
        StringBuilder orders = new StringBuilder(DayLog.ORDER_HEADER);
        StringBuilder trades = new StringBuilder(DayLog.TRADE_HEADER);
        dates.forEach(date -> play(firm, date).appendTo(orders, trades));
        return orders.length() == DayLog.ORDER_HEADER.length()
                ? Map.of()
                : new TreeMap<>(Map.of(
                        "orders-" + label + ".csv", orders.toString().getBytes(StandardCharsets.UTF_8),
                        "trades-" + label + ".csv", trades.toString().getBytes(StandardCharsets.UTF_8)));
    }

    /** Both reports in one archive, so that each date is measured once. */
    public void writeReports(Path workspace, String label, MadeUpFirm firm, List<LocalDate> dates) {
        Map<String, byte[]> reports = reports(label, firm, dates);
        if (reports.isEmpty()) {
            return;
        }
        try {
            Path archive = Files.createDirectories(workspace.resolve("reports").resolve(firm.id()))
                    .resolve(label + ".zip");
            try (ZipOutputStream zip =
                    new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive), 1 << 18))) {
                zip.setLevel(Deflater.NO_COMPRESSION);
                for (Map.Entry<String, byte[]> report : reports.entrySet()) {
                    zip.putNextEntry(new ZipEntry(report.getKey()));
                    zip.write(report.getValue());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The exchange's own measure of a date and its anonymous trades, which agree with all the firms' reports. */
    void writeChecks(Path folder, LocalDate date) {
        StringBuilder measure = new StringBuilder();
        StringBuilder trades = new StringBuilder();
        firms.forEach(firm -> play(firm, date).appendChecksTo(measure, trades));
        write(
                folder.resolve("measure-" + date + ".csv"),
                "account,contract,date,start,end,presence_percent",
                measure.toString().lines());
        write(
                folder.resolve("market-trades-" + date + ".csv"),
                "time,contract,trade_id,price,quantity",
                trades.toString().lines());
    }

    /** A trade that no order of the firm's log stands behind, in the future that it quoted best on the date. */
    void writeStrayTrade(Path workspace, MadeUpFirm firm, LocalDate date) {
        Participant participant = exchange.participantsOf(firm.id()).stream()
                .filter(each -> each.program().equals("share-futures"))
                .findFirst()
                .orElseThrow();
        Habits habits = new Habits(seed, firm, onTheBrink);
        Obligation obligation = Collections.max(
                exchange.obligations().of(participant, date),
                Comparator.comparingDouble(each -> habits.presence(each, habits.random())));
        Terms.Known terms = obligation.known().orElseThrow();
        write(
                workspace.resolve("reports").resolve(firm.id()).resolve("late-trade.csv"),
                DayLog.TRADE_HEADER.strip(),
                Stream.of(row(
                        date.atTime(obligation.hours().start()).plusSeconds(61),
                        participant.accounts().get(0),
                        terms.contract().code(),
                        7,
                        5,
                        3,
                        "buy",
                        terms.referencePrice(),
                        4_000,
                        "9200.00",
                        "6800.00",
                        "ioc")));
    }

    /** The firm's order log of the whole date, in which the visitor's ask in one contract goes just after the moment. */
    NavigableMap<Long, String> liveOrders(MadeUpFirm firm, LocalDateTime now) {
        long nanos = MoscowTime.nanos(now.withNano(0));
        return play(
                        firm,
                        now.toLocalDate(),
                        (obligation, quoting) -> quoting.playLive(
                                nanos,
                                firm.equals(firms.get(0))
                                        && obligation.instrument().equals(Habits.AT_RISK)
                                        && obligation.row().expiry() == 1
                                        && obligation.holds(nanos)))
                .ordersByTime();
    }

    private DayLog play(MadeUpFirm firm, LocalDate date) {
        return play(firm, date, (obligation, quoting) -> quoting.play());
    }

    private DayLog play(MadeUpFirm firm, LocalDate date, BiConsumer<Obligation, Quoting> player) {
        DayLog log = new DayLog(date, firms.indexOf(firm));
        Market market = exchange.market();
        LocalDate close = market.calendar().tradingDateBefore(date).orElseThrow();
        for (Duty duty : exchange.duties(firm.id(), date)) {
            for (Obligation obligation : duty.obligations()) {
                BigDecimal price = market.prices()
                        .settlement(obligation.contract().orElseThrow().code(), close)
                        .orElseThrow();
                player.accept(
                        obligation,
                        new Quoting(
                                log,
                                duty.participant().accounts().get(0),
                                obligation,
                                price,
                                new Habits(seed, firm, onTheBrink)));
            }
        }
        return log;
    }

    private static String row(@Nullable Object... cells) {
        return Stream.of(cells).map(cell -> Objects.toString(cell, "")).collect(Collectors.joining(","));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static void write(Path file, String header, Stream<String> rows) {
        try {
            Files.createDirectories(file.resolveSibling("."));
            Files.write(file, Stream.concat(Stream.of(header), rows).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
