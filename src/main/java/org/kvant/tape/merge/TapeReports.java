package org.kvant.tape.merge;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.kvant.event.OrderEvents;
import org.kvant.event.OrderSink;
import org.kvant.event.Origin;
import org.kvant.event.Reports;
import org.kvant.event.Trade;
import org.kvant.input.Correction;
import org.kvant.input.Notice;
import org.kvant.input.Remarks;
import org.kvant.market.Contract;
import org.kvant.market.Contracts;
import org.kvant.market.FixedPrice;
import org.kvant.market.Market;
import org.kvant.tape.ReportKind;
import org.kvant.tape.TapeRow;
import org.kvant.tape.TrackKind;
import org.kvant.text.Place;

/**
 * A firm's tapes as one whole. Reading may throw a {@link org.kvant.text.Refusal} for what no single file shows: two
 * copies of a trade that disagree, or lots of a share whose lot size is not known.
 */
public final class TapeReports implements Reports {
    private final Feeds feeds;
    private final Contracts contracts;
    private final Map<LocalDate, Map<String, List<Feed>>> resolved = new ConcurrentHashMap<>();

    public TapeReports(List<TapeSource> sources, Market market) {
        feeds = new Feeds(sources, market.calendar());
        contracts = market.contracts();
    }

    @Override
    public List<String> accounts() {
        return Collections.unmodifiableList(feeds.accounts());
    }

    /** An account whose session has rows before and after the date counts, even with no row on the date itself. */
    @Override
    public Set<String> accountsWithOrders(LocalDate date) {
        return accountsWith(date, Set.of(TrackKind.EVENTS, TrackKind.COPIES, TrackKind.STATES));
    }

    @Override
    public long reachNanos(LocalDate date, List<String> accounts) {
        return sourcesWithOrders(date, accounts).stream()
                .mapToLong(feeds::lastOrderNanos)
                .max()
                .orElse(0);
    }

    /** The ids of the sources that report orders of any of the accounts on the date. */
    public Set<String> sourcesWithOrders(LocalDate date, List<String> accounts) {
        return feeds.read(date).stream()
                .filter(feed -> feed.track().kind().report() == ReportKind.ORDERS
                        && feed.accounts().stream()
                                .anyMatch(account ->
                                        accounts.contains(feeds.accounts().get(account.number()))))
                .map(feed -> feed.file().source())
                .collect(Collectors.toSet());
    }

    @Override
    public Set<String> accountsWithTrades(LocalDate date) {
        return accountsWith(date, Set.of(TrackKind.TRADES));
    }

    @Override
    public void orders(LocalDate date, Contract contract, OrderSink sink) {
        try (Playback playback = new Playback(contract, date, feeds.files())) {
            OrderMerge.play(day(date, contract), feeds.clears(date), playback, sink);
        }
    }

    @Override
    public void trades(LocalDate date, Contract contract, Consumer<Trade> sink) {
        try (Playback playback = new Playback(contract, date, feeds.files())) {
            TradeJoin.play(day(date, contract), playback, trade -> sink.accept(trade(trade)));
        }
    }

    @Override
    public Origin origin(long packed) {
        Feed.SourceFile source = feeds.files().get(OrderEvents.file(packed));
        return new Origin(source.source(), source.part().name(), OrderEvents.line(packed));
    }

    /** What only the files together can show: fees that are missing, filled orders with no trades. */
    public List<Notice> notices(LocalDate date, Contract contract) {
        Remarks remarks = new Remarks();
        ContractDay day = day(date, contract);
        try (Playback playback = new Playback(contract, date, feeds.files())) {
            TradeJoin.remark(day, playback, remarks);
        }
        day.remarkOnMixedFormats(remarks);
        return remarks.notices();
    }

    public boolean hasRows(LocalDate date, Contract contract) {
        return byContract(date).containsKey(contract.code());
    }

    /** The dates that have rows, or that orders of earlier dates live on into. */
    public NavigableSet<LocalDate> dates() {
        return feeds.dates();
    }

    /** The ids of the sources that a date's results depend on. While this set is the same, so are they. */
    public SortedSet<String> sourcesOf(LocalDate date) {
        SortedSet<String> sources = new TreeSet<>();
        feeds.bearingOn(date).forEach(feed -> sources.add(feed.file().source()));
        return sources;
    }

    /** The dates whose rows bear on a date. */
    public SortedSet<LocalDate> datesRead(LocalDate date) {
        SortedSet<LocalDate> dates = new TreeSet<>();
        feeds.read(date).forEach(feed -> dates.add(feed.track().date()));
        return dates;
    }

    /** The corrections of the readers that bear on a date, each with its first place. */
    public Map<Correction, Place> corrections(LocalDate date) {
        Map<Correction, Place> found = new EnumMap<>(Correction.class);
        feeds.read(date)
                .forEach(feed -> feed.file().part().remarks().corrections().forEach(found::putIfAbsent));
        feeds.livingByTradingDay(date).ifPresent(feed -> found.putIfAbsent(Correction.ORDER_LIFE, feed.place()));
        for (List<Feed> ofContract : feeds.byContract(date, contracts).values()) {
            new ContractDay(date, ofContract)
                    .overlappingLogs()
                    .forEach(feed -> found.putIfAbsent(Correction.OVERLAPPING_LOGS, feed.place()));
        }
        return found;
    }

    private ContractDay day(LocalDate date, Contract contract) {
        return new ContractDay(date, byContract(date).getOrDefault(contract.code(), List.of()));
    }

    private Map<String, List<Feed>> byContract(LocalDate date) {
        return resolved.computeIfAbsent(date, day -> feeds.byContract(day, contracts));
    }

    private Set<String> accountsWith(LocalDate date, Set<TrackKind> kinds) {
        Set<String> accounts = new TreeSet<>();
        for (Feed feed : feeds.reporting(date)) {
            for (Feed.Admitted account :
                    kinds.contains(feed.track().kind()) ? feed.accounts() : List.<Feed.Admitted>of()) {
                accounts.add(feeds.accounts().get(account.number()));
            }
        }
        return accounts;
    }

    private Trade trade(FiledRow trade) {
        TapeRow row = trade.row();
        BigDecimal fee = FixedPrice.toDecimal(row.fee);
        return new Trade(
                row.timeNanos,
                feeds.accounts().get(row.account),
                row.number,
                row.orderId,
                row.side,
                row.type,
                row.liquidity,
                row.price,
                row.quantity,
                fee.setScale(Math.max(2, fee.scale())),
                row.orderQuantity == TapeRow.UNKNOWN ? Trade.UNKNOWN_QUANTITY : row.orderQuantity,
                origin(OrderEvents.origin(trade.file(), row.line)));
    }
}
