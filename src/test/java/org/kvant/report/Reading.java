package org.kvant.report;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.kvant.event.EventKind;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Trade;
import org.kvant.input.Notice;
import org.kvant.input.ReadLimits;
import org.kvant.input.ReadOptions;
import org.kvant.market.Contract;
import org.kvant.market.ContractKind;
import org.kvant.market.Contracts;
import org.kvant.market.FixedPrice;
import org.kvant.market.Lot;
import org.kvant.market.Market;
import org.kvant.market.MoscowTime;
import org.kvant.market.Prices;
import org.kvant.table.ColumnMapping;
import org.kvant.tape.Tape;
import org.kvant.tape.merge.RowFilter;
import org.kvant.tape.merge.TapeReports;
import org.kvant.tape.merge.TapeSource;
import org.kvant.testing.MadeUp;
import org.kvant.text.Refusal;

/** Reads files made in a test, and shows what they hold as lines of text. */
public final class Reading {
    public static final LocalDate DATE = LocalDate.of(2026, 6, 2);
    public static final String ORDERS = "time,account,contract,order_id,side,action,price,quantity\n";
    public static final String TRADES =
            "time,account,contract,trade_id,order_id,counter_order_id,side,price,quantity,exchange_fee,clearing_fee\n";
    public static final Contract FUTURE = new Contract(
            "BR-9.26",
            "BR",
            ContractKind.FUTURE,
            LocalDate.of(2026, 8, 31),
            new BigDecimal("0.01"),
            null,
            null,
            "BRU6",
            List.of());
    public static final Contract SHARE = new Contract(
            "AFKS",
            "AFKS",
            ContractKind.SHARE,
            null,
            new BigDecimal("0.001"),
            null,
            null,
            null,
            List.of(new Lot(LocalDate.of(2026, 1, 1), 100)));
    public static final Contracts CONTRACTS = new Contracts(List.of(FUTURE, SHARE));

    public static final Market MARKET = new Market(MadeUp.CALENDAR, CONTRACTS, new Prices(List.of()));

    private final Path folder;
    private ReadOptions options;
    private List<ColumnMapping> mappings = List.of();
    private int files;

    public Reading(Path folder) {
        this.folder = folder;
        options = new ReadOptions(ReadLimits.DEFAULT, folder);
    }

    public Reading with(ColumnMapping... mappings) {
        this.mappings = List.of(mappings);
        return this;
    }

    public Reading with(ReadLimits limits) {
        options = new ReadOptions(limits, folder);
        return this;
    }

    public ReadOptions options() {
        return options;
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public Tape tape(byte[] file) {
        Path tape = folder.resolve("tape" + files++);
        ReportReader.read("file", new ByteArrayInputStream(file), options, mappings, tape);
        return Tape.open(tape).orElseThrow();
    }

    public Tape tape(String file) {
        return tape(utf8(file));
    }

    public Refusal refusal(byte[] file) {
        return catchThrowableOfType(Refusal.class, () -> tape(file));
    }

    public Refusal refusal(String file) {
        return refusal(utf8(file));
    }

    public TapeReports reports(String... texts) {
        return reports(Stream.of(texts).map(Reading::utf8).toList());
    }

    public TapeReports reports(List<byte[]> contents) {
        List<TapeSource> sources = new ArrayList<>();
        contents.forEach(file -> sources.add(new TapeSource("s" + sources.size(), tape(file), RowFilter.ALL)));
        return new TapeReports(sources, MARKET);
    }

    public List<Path> filesLeft() {
        try (Stream<Path> left = Files.list(folder)) {
            return left.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Such as "10:00 A1 7 BUY ADD LIMIT 70.5 x10", or "19:05 clear". */
    public static List<String> events(TapeReports reports, LocalDate date, Contract contract) {
        List<String> lines = new ArrayList<>();
        reports.orders(date, contract, new OrderSink() {
            @Override
            public void accept(OrderEvents events) {
                for (int at = 0; at < events.size; at++) {
                    long kind = events.kinds()[at];
                    long quantity = events.quantities()[at];
                    lines.add("%s %s %s %s %s %s %s x%s"
                            .formatted(
                                    time(events.times()[at]),
                                    reports.accounts().get((int) events.accounts()[at]),
                                    Long.toUnsignedString(events.orders()[at]),
                                    EventKind.side(kind),
                                    EventKind.action(kind),
                                    EventKind.type(kind),
                                    price(events.prices()[at]),
                                    quantity == OrderEvents.ALL_LEFT ? "all" : quantity));
                }
            }

            @Override
            public void clear(long timeNanos) {
                lines.add(time(timeNanos) + " clear");
            }
        });
        return lines;
    }

    /** Such as "10:00 A1 #5 of 7 BUY LIMIT PASSIVE 70.5 x10 fee 1.50". */
    public static List<String> trades(TapeReports reports, LocalDate date, Contract contract) {
        List<Trade> trades = new ArrayList<>();
        reports.trades(date, contract, trades::add);
        return trades.stream()
                .map(trade -> "%s %s #%s of %s %s %s %s %s x%d fee %s"
                        .formatted(
                                time(trade.timeNanos()),
                                trade.account(),
                                Long.toUnsignedString(trade.tradeId()),
                                Long.toUnsignedString(trade.orderId()),
                                trade.side(),
                                trade.type(),
                                trade.liquidity(),
                                price(trade.price()),
                                trade.quantity(),
                                trade.fee()))
                .toList();
    }

    /** Such as "other-board x2". */
    public static List<String> notices(List<Notice> notices) {
        return notices.stream()
                .map(notice -> notice.what().key().replace("report.notice-", "") + " x" + notice.count())
                .toList();
    }

    private static String time(long nanos) {
        return MoscowTime.dateTime(nanos).toLocalTime().toString();
    }

    private static String price(long fixed) {
        return FixedPrice.toDecimal(fixed).toPlainString();
    }
}
